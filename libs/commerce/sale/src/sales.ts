import { inChunks, randomId } from '@mortise/database';
import type { Events } from '@mortise/events';
import type { Units } from '@mortise/inventory';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import { freeze, type SaleRequest } from './freeze.js';
import { createHoldStore } from './hold-store.js';
import { createSaleChanges } from './sale-changes.js';
import { createSaleStore } from './sale-store.js';
import type { Sale } from './sale.js';
import type { ShoppingNeeds } from './shopping.js';

/** One page of sales, newest first. `nextCursor` is null on the last. */
export interface SalePage {
  readonly items: readonly Sale[];
  readonly nextCursor: string | null;
}

/** Sales and their states. Each change is one transaction, with the stock that goes with it. */
export interface Sales {
  /** Turns a basket into a sale awaiting payment. If it has become one already, returns that. */
  freeze(request: SaleRequest): Promise<{ readonly sale: Sale; readonly isNew: boolean }>;
  /** Reads a sale, or throws `sale-not-found`. */
  get(saleId: string): Promise<Sale>;
  /** As `get`, and keeps others from changing it until the caller's transaction ends. */
  lock(saleId: string): Promise<Sale>;
  /** The sale that a basket has become, if any. */
  findByBasket(basketId: string): Promise<Sale | undefined>;
  list(query: { readonly limit: number; readonly cursor?: string | undefined }): Promise<SalePage>;
  /** Every sale, newest first. Each chunk is read only when it is asked for. */
  allSales(chunkSize?: number): AsyncIterable<readonly Sale[]>;
  /** Commits the units of a sale awaiting payment. */
  complete(saleId: string): Promise<Sale>;
  /** Completes an abandoned sale after all, if its stock is there and its basket has not been bought again. */
  revive(saleId: string): Promise<Sale>;
  /** Cancels a sale whose payment did not come, and gives the basket back to the shopper. */
  abandon(saleId: string): Promise<Sale>;
  /** Cancels a sale and frees its units. Cancelling a cancelled sale changes nothing. */
  cancel(saleId: string): Promise<Sale>;
  /** Adds to what has been paid, whatever the sale's state: money that came is a fact. */
  addPayment(saleId: string, amount: Money): Promise<Sale>;
  /** Adds to what has been paid back. */
  addRefund(saleId: string, amount: Money): Promise<Sale>;
  /** Takes back a refund that did not reach the shopper after all. */
  undoRefund(saleId: string, amount: Money): Promise<Sale>;
  /** Puts units of a completed sale back on sale, but never more than it still has. */
  restock(saleId: string, units: readonly Units[]): Promise<Sale>;
}

/** The service through which modules read sales and move them on. */
export const Sales: Service<Sales, 'one'> = oneService('Sales');

/** What `createSales` needs. */
export interface SalesNeeds extends ShoppingNeeds {
  readonly clock: Clock;
  readonly events: Events;
}

/** Makes the sales on a database that has `saleSchema`. */
export function createSales(needs: SalesNeeds): Sales {
  const { database, clock, baskets } = needs;
  const store = createSaleStore(database);
  const holds = createHoldStore(database);
  const changes = createSaleChanges(needs, store);

  async function find(id: string, how: 'read' | 'lock'): Promise<Sale> {
    const sale = await store.find(id, how);
    if (sale) return sale;
    throw new MortiseError('not-found', 'sale-not-found', 'There is no sale with this id.');
  }

  function change(saleId: string, work: (sale: Sale) => Promise<Sale>): Promise<Sale> {
    return database.transaction(async () => work(await find(saleId, 'lock')));
  }

  return {
    freeze: (request) =>
      database.transaction(async () => {
        // Simultaneous submits queue here, and all but the first find the basket closed.
        const basket = await baskets.lock(request.basketId);
        const existing = basket.status === 'closed' && (await store.ofBasket(basket.id));
        if (existing) return { sale: existing, isNew: false };
        const sale = await freeze(needs, basket, request, async (buyer, terms) => {
          const id = randomId('sale');
          const placed = { ...buyer, id, basketId: basket.id, placedAt: clock.now() };
          const stored = await store.insert(placed, terms);
          await holds.add(id, terms.lines);
          return stored;
        });
        return { sale, isNew: true };
      }),

    get: (saleId) => find(saleId, 'read'),
    lock: (saleId) => find(saleId, 'lock'),
    findByBasket: (basketId) => store.ofBasket(basketId),

    async list({ limit, cursor }) {
      if (cursor && !/^\d{1,15}$/.test(cursor)) {
        const message = 'The cursor is not one that this list gave.';
        throw new MortiseError('invalid', 'invalid-cursor', message);
      }
      const found = await store.newest(limit + 1, cursor ? Number(cursor) : undefined);
      const items = found.slice(0, limit);
      return { items, nextCursor: found.length > limit ? (items.at(-1)?.number ?? null) : null };
    },

    allSales: (chunkSize = 500) =>
      inChunks((last: Sale | undefined) => store.newest(chunkSize, last && Number(last.number))),

    complete: (saleId) => change(saleId, changes.complete),
    revive: (saleId) => change(saleId, changes.revive),
    abandon: (saleId) => change(saleId, changes.abandon),
    cancel: (saleId) => change(saleId, changes.cancel),
    addPayment: (saleId, amount) => change(saleId, (sale) => changes.addPayment(sale, amount)),
    addRefund: (saleId, amount) => change(saleId, (sale) => changes.addRefund(sale, amount)),
    undoRefund: (saleId, amount) => change(saleId, (sale) => changes.undoRefund(sale, amount)),
    restock: (saleId, units) => change(saleId, (sale) => changes.restock(sale, units)),
  };
}
