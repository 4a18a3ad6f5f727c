import { inChunks, type Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import { outstandingOf, type Sale, type Sales } from '@mortise/sale';

const DAY_MS = 24 * 60 * 60 * 1000;

/** Who placed a sale. The row may outlive the debt, so only the sale says whether it is unpaid. */
export interface PlacedOrder {
  readonly sale_id: string;
  readonly method: string;
  readonly client: string;
  readonly mailbox: string;
  readonly units: number;
}

export type UnpaidOrder = PlacedOrder & { readonly sale: Sale };

export interface PlacedOrders {
  add(order: PlacedOrder): Promise<void>;
  /** Those by the same method, from the same client or for the same mailbox. */
  like(order: PlacedOrder): Promise<PlacedOrder[]>;
  /** Reads their sales, and forgets the orders that are paid or cancelled. */
  stillUnpaid(orders: readonly PlacedOrder[]): Promise<UnpaidOrder[]>;
  forget(saleIds: readonly string[]): Promise<void>;
  /** Forgets every order that is paid or cancelled. */
  prune(): Promise<void>;
}

interface PlacedOrdersNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
}

export function createPlacedOrders({ database, clock, sales }: PlacedOrdersNeeds): PlacedOrders {
  const tables = database.tables<{ unpaid_orders_placed: PlacedOrder }>();
  const all = tables.selectFrom('unpaid_orders_placed').selectAll();

  async function forget(saleIds: readonly string[]): Promise<void> {
    if (saleIds.length === 0) return;
    await database.write(
      tables.deleteFrom('unpaid_orders_placed').where(database.isOneOf('sale_id', saleIds)),
    );
  }

  async function stillUnpaid(orders: readonly PlacedOrder[]): Promise<UnpaidOrder[]> {
    const read = await Promise.all(
      orders.map(async (order) => ({ sale: await sales.get(order.sale_id), ...order })),
    );
    const now = clock.now();
    await forget(read.filter(({ sale }) => !isUnpaid(sale, now)).map(({ sale }) => sale.id));
    return read.filter(({ sale }) => isUnpaid(sale, now));
  }

  return {
    forget,
    stillUnpaid,
    add: (order) => database.write(tables.insertInto('unpaid_orders_placed').values(order)),
    like: ({ method, client, mailbox }) =>
      all
        .where('method', '=', method)
        .where((row) => row.or([row('client', '=', client), row('mailbox', '=', mailbox)]))
        .execute(),

    async prune() {
      const after = (last: PlacedOrder | undefined): Promise<PlacedOrder[]> =>
        all
          .where('sale_id', '>', last?.sale_id ?? '')
          .orderBy('sale_id')
          .limit(200)
          .execute();
      for await (const chunk of inChunks(after)) await stillUnpaid(chunk);
    },
  };
}

/** A free order takes stock and sends mail too. No payment ever ends it, so it counts for a day. */
function isUnpaid(sale: Sale, now: Date): boolean {
  if (sale.state.status === 'cancelled') return false;
  return isFree(sale) ? now.getTime() - sale.placedAt.getTime() < DAY_MS : outstandingOf(sale) > 0;
}

export function isFree({ totals }: Sale): boolean {
  return totals.total.amount === 0;
}
