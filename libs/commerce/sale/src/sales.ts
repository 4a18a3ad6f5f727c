import { randomId } from '@mortise/database';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import { add, type Money } from '@mortise/money';
import { claimAndHold } from './basket-claim.js';
import { freeze, type SaleRequest } from './freeze.js';
import { createHoldStore } from './hold-store.js';
import { nextState, type SaleAction } from './sale-state.js';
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
  /** Commits the units of a sale awaiting payment. */
  complete(saleId: string): Promise<Sale>;
  /** Cancels a sale whose payment did not come, and gives the basket back to the shopper. */
  abandon(saleId: string): Promise<Sale>;
  /** Cancels a sale and frees its units. Cancelling a cancelled sale changes nothing. */
  cancel(saleId: string): Promise<Sale>;
  /** Adds to what has been paid, whatever the sale's state: money that came is a fact. */
  addPayment(saleId: string, amount: Money): Promise<Sale>;
}

/** The service through which modules read sales and move them on. */
export const Sales: Service<Sales, 'one'> = oneService('Sales');

/** What `createSales` needs. */
export interface SalesNeeds extends ShoppingNeeds {
  readonly clock: Clock;
}

/** Makes the sales on a database that has `saleSchema`. */
export function createSales(needs: SalesNeeds): Sales {
  const { database, clock, baskets, inventory } = needs;
  const store = createSaleStore(database);
  const holds = createHoldStore(database);

  async function find(id: string, how: 'read' | 'lock'): Promise<Sale> {
    const sale = await store.find(id, how);
    if (sale) return sale;
    throw new MortiseError('not-found', 'sale-not-found', 'There is no sale with this id.');
  }

  function change(saleId: string, work: (sale: Sale) => Promise<Sale>): Promise<Sale> {
    return database.transaction(async () => work(await find(saleId, 'lock')));
  }

  async function advance({ id, state }: Sale, action: SaleAction): Promise<Sale> {
    const sale = await store.update(id, { state: nextState(state, action, clock.now()) });
    if (state.status === 'awaiting-payment') await holds.remove(id);
    return sale;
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

    complete: (saleId) =>
      change(saleId, async (sale) => {
        const completed = await advance(sale, 'complete');
        await inventory.commit(sale.lines, `sale ${sale.number}`);
        return completed;
      }),

    abandon: (saleId) =>
      change(saleId, async (sale) => {
        const basket = await baskets.lock(sale.basketId);
        const abandoned = await advance(sale, 'abandon');
        await claimAndHold(needs, basket, basket.lines);
        return abandoned;
      }),

    cancel: (saleId) =>
      change(saleId, async (sale) => {
        const { status } = sale.state;
        if (status === 'cancelled') return sale;
        if (status === 'completed') await inventory.release(sale.lines, `sale ${sale.number}`);
        return advance(sale, 'cancel');
      }),

    addPayment: (saleId, amount) =>
      change(saleId, ({ id, paid }) => store.update(id, { paid: add(paid, amount) })),
  };
}
