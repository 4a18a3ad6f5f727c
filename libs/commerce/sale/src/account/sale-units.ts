import type { Units } from '@mortise/inventory';
import type { Sale, SaleUnits } from '../sale.js';
import { soldUnitsOf, stockOf, type LineUnits } from './line-units.js';
import { isRefundedInFull, type Amounts } from './sale-money.js';
import { hasShipped, type UnitAccount, type UnitStatus } from './unit-account.js';
import { byLine, unitsWithout } from './units.js';

type SoldUnits = SaleUnits & Pick<Sale, 'state' | 'lines'>;

/** What has become of each of a sale's units. */
export function unitAccountOf(sale: SoldUnits): UnitAccount {
  if (sale.account) return sale.account;
  // No account is stored until a unit moves, nor was one in release 0.1.0.
  const { shipped, returned } = sale;
  const lines = soldUnitsOf(sale);
  const withdrawn = sale.state.status === 'cancelled' ? lines : sale.released;
  const as = (units: readonly LineUnits[], state: UnitStatus['state'], restocked: boolean | null) =>
    byLine(units).map((one) => ({ ...one, state, restocked, paidBack: false }));
  return [
    ...as(unitsWithout(lines, [...shipped, ...withdrawn]), 'to-ship', null),
    ...as(unitsWithout(shipped, returned), 'shipped', null),
    ...as(withdrawn, 'withdrawn', true),
    ...as(returned, 'returned', null),
  ];
}

/** The units that may still be shipped: none that is paid back, and none of a sale refunded in full. */
export function unshippedUnitsOf(sale: SoldUnits & Partial<Amounts>): LineUnits[] {
  if (sale.state.status !== 'completed' || isRefundedInFull(sale)) return [];
  return byLine(unitAccountOf(sale).filter((one) => one.state === 'to-ship' && !one.paidBack));
}

/** The units that are with the shopper. */
export function returnableUnitsOf({ shipped, returned }: SaleUnits): LineUnits[] {
  return unitsWithout(shipped, returned);
}

/** The stock that a sale keeps committed in the inventory. */
export function committedStockOf(sale: SoldUnits): Units[] {
  if (sale.state.status !== 'completed') return [];
  return stockOf(
    sale,
    unitAccountOf(sale).filter(({ state }) => state === 'to-ship'),
  );
}

/** An account with its totals, as a sale carries it. */
export function saleUnitsOf(account: UnitAccount): SaleUnits {
  return {
    shipped: byLine(account.filter(hasShipped)),
    released: byLine(account.filter(({ state }) => state === 'withdrawn')),
    returned: byLine(account.filter(({ state }) => state === 'returned')),
    account,
  };
}

export function deliveryStatusOf(sale: SoldUnits & Amounts): Sale['deliveryStatus'] {
  const physical = new Set(
    sale.lines.filter((line) => line.requiresShipping).map((line) => line.variantId),
  );
  const open = sale.state.status === 'awaiting-payment' ? sale.lines : unshippedUnitsOf(sale);
  const isOpen = open.some(({ variantId }) => physical.has(variantId));
  if (sale.shipped.length > 0) return isOpen ? 'partly-shipped' : 'shipped';
  return isOpen ? 'unshipped' : 'nothing-to-ship';
}
