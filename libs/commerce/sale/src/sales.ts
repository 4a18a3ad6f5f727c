import { requireWellDeclared } from '@mortise/fields';
import type { Whereabouts } from '@mortise/inventory';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import { createBookkeeping } from './account/bookkeeping.js';
import type { LineUnits } from './account/line-units.js';
import { moveUnits } from './account/move-units.js';
import type { Move, UnitRefund } from './account/unit-account.js';
import { currencyGuard } from './amount-holder.js';
import { correctAddress, type AddressCorrection } from './correcting/correct-address.js';
import { createLifecycle } from './lifecycle.js';
import type { SalesNeeds } from './needs.js';
import { freeze, type SaleRequest } from './placing/freeze.js';
import { bestSellersOf, type BestSellers } from './reading/best-sellers.js';
import { listSales, type SaleFilter, type SalePage, type SaleQuery } from './reading/sale-lists.js';
import { takingsOf, type Takings } from './reading/takings.js';
import type { Sale } from './sale.js';
import { currencyOf } from './shopping/basket-market.js';
import { createHoldStore } from './store/hold-store.js';
import { createSaleStore } from './store/sale-store.js';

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
  /** The currency in which a basket would be sold now. */
  currencyOf?(basketId: string): Promise<string>;
  list(query: SaleQuery): Promise<SalePage>;
  /** Every sale that matches, newest first. Each chunk is read only when it is asked for. */
  allSales(filter?: SaleFilter): AsyncIterable<readonly Sale[]>;
  /** For each of the last days in the shop's time zone, today last. Only sales in the shop's currency count. */
  takings(days: number): Promise<readonly Takings[]>;
  /** The same for the shop's currency, which comes first, and for each other one that has a sale in those days. */
  takingsByCurrency?(days: number): Promise<ReadonlyMap<string, readonly Takings[]>>;
  /** Among the completed sales of the same days in one currency, by default the shop's. */
  bestSellers?(days: number, limit: number, currency?: string): Promise<BestSellers>;

  /** Commits the units of a sale awaiting payment, and counts the `payment` that ends the wait, if any. */
  complete(saleId: string, payment?: Money): Promise<Sale>;
  /** Completes an abandoned sale after all, if its stock is there and its basket has not been bought again. */
  revive(saleId: string): Promise<Sale>;
  /** Cancels a sale whose payment did not come, and gives the basket back to the shopper. */
  abandon(saleId: string): Promise<Sale>;
  /** Frees the units that have not shipped. If none has, the sale is cancelled for good, and owes what was paid. */
  cancel(saleId: string): Promise<Sale>;
  /** Changes where a sale goes, or throws `address-final` once anything has shipped, or `address-changes-terms` if tax or delivery would differ. */
  correctAddress?(saleId: string, correction: AddressCorrection): Promise<Sale>;
  /** Removes the shopper's name, addresses and fields, or throws `sale-unfinished`. */
  anonymise(saleId: string): Promise<Sale>;

  /** Adds to what has been paid, whatever the sale's state. A cancelled sale then owes it. A negative amount takes back a payment that is not to count. */
  addPayment(saleId: string, amount: Money): Promise<Sale>;
  /** Lowers what the shopper has to pay. That may leave the sale paid, so first add any debt that comes with it. */
  addCredit(saleId: string, amount: Money): Promise<Sale>;
  /** Adds to what the shop owes the shopper, or with a negative amount takes from it. */
  addOwed?(saleId: string, amount: Money): Promise<Sale>;
  /** Counts money as paid back, and no longer as owed. `refundId` is only passed on, in the event. */
  addRefund(saleId: string, amount: Money, refundId?: string): Promise<Sale>;
  /** Counts a refund as owed again, because it did not reach the shopper after all. */
  undoRefund(saleId: string, amount: Money): Promise<Sale>;

  /** Marks units as sent, from the place named or else as allocated, or throws `units-unavailable`. */
  ship(saleId: string, units: readonly LineUnits[], at?: Whereabouts): Promise<Sale>;
  /** Holds up shipping for a cause, or lifts that hold. `ship` throws `dispatch-held` while any hold stands. */
  setDispatchHold?(saleId: string, cause: string, isHeld: boolean): Promise<Sale>;
  /** Marks shipped units as come back, and with `restock` puts them on sale again, in the place named or else where they left. */
  takeBack(
    saleId: string,
    units: readonly LineUnits[],
    restock: boolean,
    at?: Whereabouts,
  ): Promise<Sale>;
  /** Puts units back on sale, unshipped ones first, but never more than the sale still has. */
  restock(saleId: string, units: readonly LineUnits[]): Promise<Sale>;
  /** Marks units as paid back, so that none of them is shipped afterwards. */
  refundUnits?(saleId: string, refund: UnitRefund): Promise<Sale>;
}

/** The service through which modules read sales and move them on. */
export const Sales: Service<Sales, 'one'> = oneService('Sales');

/** Makes the sales on a database that has `saleSchema`. */
export function createSales(needs: SalesNeeds): Sales {
  const { database, clock } = needs;
  const { currency } = needs.money;
  requireWellDeclared(needs.checkoutFields?.flat() ?? []);
  const store = createSaleStore(database);
  const holds = createHoldStore(database);
  const keepCurrency = currencyGuard(database);
  const lifecycle = createLifecycle(needs, store);
  const books = createBookkeeping(needs.events, store);

  async function find(id: string, how: 'read' | 'lock'): Promise<Sale> {
    const sale = await store.find(id, how);
    if (sale) return sale;
    throw new MortiseError('not-found', 'sale-not-found', 'There is no sale with this id.');
  }

  function change(saleId: string, work: (sale: Sale) => Promise<Sale>): Promise<Sale> {
    return database.transaction(async () => work(await find(saleId, 'lock')));
  }

  function move(saleId: string, wanted: Move, at?: Whereabouts): Promise<Sale> {
    return change(saleId, async (sale) =>
      store.update(sale, await moveUnits(needs.inventory, sale, wanted, at)),
    );
  }

  return {
    freeze: (request) =>
      database.transaction(async () => {
        await keepCurrency();
        return freeze(needs, { sales: store, holds }, request);
      }),

    get: (saleId) => find(saleId, 'read'),
    lock: (saleId) => find(saleId, 'lock'),
    findByBasket: (basketId) => store.ofBasket(basketId),
    currencyOf: (basketId) => currencyOf(basketId, needs),

    list: (query) => listSales(database, query),
    takings: async (days) => (await takingsOf(database, clock, days, currency)).get(currency) ?? [],
    takingsByCurrency: (days) => takingsOf(database, clock, days, currency),
    bestSellers: (days, limit, only = currency) =>
      bestSellersOf(database, clock, days, limit, only),

    async *allSales(filter) {
      for (let cursor: string | null = ''; cursor !== null;) {
        const page = await listSales(database, { ...filter, limit: 500, cursor });
        if (page.items.length > 0) yield page.items;
        cursor = page.nextCursor;
      }
    },

    complete: (saleId, payment) => change(saleId, (sale) => lifecycle.complete(sale, payment)),
    revive: (saleId) => change(saleId, lifecycle.revive),
    abandon: (saleId) => change(saleId, lifecycle.abandon),
    cancel: (saleId) => change(saleId, lifecycle.cancel),
    correctAddress: (saleId, correction) =>
      change(saleId, (sale) => correctAddress(needs, store, sale, correction)),
    anonymise: (saleId) => change(saleId, lifecycle.anonymise),

    addPayment: (saleId, amount) => change(saleId, (sale) => books.addPayment(sale, amount)),
    addCredit: (saleId, amount) => change(saleId, (sale) => books.addCredit(sale, amount)),
    addOwed: (saleId, amount) => change(saleId, (sale) => books.addOwed(sale, amount)),
    addRefund: (saleId, amount, refundId) =>
      change(saleId, (sale) => books.addRefund(sale, amount, refundId)),
    undoRefund: (saleId, amount) => change(saleId, (sale) => books.undoRefund(sale, amount)),

    ship: (saleId, units, at) => move(saleId, { kind: 'ship', units }, at),
    setDispatchHold: (saleId, cause, isHeld) =>
      change(saleId, (sale) => {
        const others = sale.dispatchHolds?.filter((one) => one !== cause) ?? [];
        return store.update(sale, { dispatchHolds: isHeld ? [...others, cause] : others });
      }),
    takeBack: (saleId, units, restock, at) => move(saleId, { kind: 'return', units, restock }, at),
    restock: (saleId, units) => move(saleId, { kind: 'restock', units }),
    refundUnits: (saleId, refund) => move(saleId, { kind: 'refund', ...refund }),
  };
}
