import type { Units } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import type { Sale, SaleUnits } from './sale.js';

type Progress = SaleUnits & Pick<Sale, 'state' | 'lines'>;

/** The units that a sale has committed in the inventory: sold, and neither shipped nor put back. */
export function unshippedUnitsOf({ state, lines, shipped, released }: Progress): Units[] {
  return state.status === 'completed' ? without(lines, [...shipped, ...released]) : [];
}

/** The units that are with the shopper. */
export function returnableUnitsOf({ shipped, returned }: SaleUnits): Units[] {
  return without(shipped, returned);
}

export function deliveryStatusOf(sale: Progress): Sale['deliveryStatus'] {
  const physical = new Set(
    sale.lines.filter((line) => line.requiresShipping).map((line) => line.variantId),
  );
  const isOpen = unshippedUnitsOf(sale).some(({ variantId }) => physical.has(variantId));
  if (sale.shipped.length > 0) return isOpen ? 'partly-shipped' : 'shipped';
  return isOpen || (sale.state.status === 'awaiting-payment' && physical.size > 0)
    ? 'unshipped'
    : 'nothing-to-ship';
}

/** Each variant once, with what is left of it. */
export function without(units: readonly Units[], taken: readonly Units[]): Units[] {
  const left = new Map<string, number>();
  for (const { variantId, quantity } of units)
    left.set(variantId, (left.get(variantId) ?? 0) + quantity);
  for (const { variantId, quantity } of taken)
    left.set(variantId, (left.get(variantId) ?? 0) - quantity);
  return [...left]
    .filter(([, quantity]) => quantity > 0)
    .map(([variantId, quantity]) => ({ variantId, quantity }));
}

export function together(...lists: (readonly Units[])[]): Units[] {
  return without(lists.flat(), []);
}

/** As much of `wanted` as there is in `units`. */
export function atMost(wanted: readonly Units[], units: readonly Units[]): Units[] {
  return without(wanted, without(wanted, units));
}

/** `wanted` with each variant once, if it is all among `units`. `doing` completes "cannot be ...". */
export function requireAmong(
  wanted: readonly Units[],
  units: readonly Units[],
  doing: string,
): Units[] {
  if (!wanted.every(({ quantity }) => Number.isSafeInteger(quantity) && quantity > 0)) {
    throw new MortiseError(
      'invalid',
      'invalid-quantity',
      'A quantity must be a whole number from 1.',
    );
  }
  const [excess] = without(wanted, units);
  if (!excess && wanted.length > 0) return together(wanted);
  const left = units.find(({ variantId }) => variantId === excess?.variantId)?.quantity ?? 0;
  const message = excess
    ? `Only ${left} of variant "${excess.variantId}" can be ${doing}.`
    : `There is nothing to be ${doing}.`;
  throw new MortiseError('conflict', 'units-unavailable', message);
}
