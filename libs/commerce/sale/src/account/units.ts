import { MortiseError } from '@mortise/modules';
import type { LineUnits } from './line-units.js';

/** Each variant once, with what is left of it. */
export function unitsWithout(
  units: readonly LineUnits[],
  taken: readonly LineUnits[],
): LineUnits[] {
  const left = new Map<string, number>();
  for (const { variantId, quantity } of units)
    left.set(variantId, (left.get(variantId) ?? 0) + quantity);
  for (const { variantId, quantity } of taken)
    left.set(variantId, (left.get(variantId) ?? 0) - quantity);
  return [...left]
    .filter(([, quantity]) => quantity > 0)
    .map(([variantId, quantity]) => ({ variantId, quantity }));
}

/** Each variant once, with its total. */
export function byVariant(units: readonly LineUnits[]): LineUnits[] {
  return unitsWithout(units, []);
}

export function quantityIn(units: readonly LineUnits[], variantId: string): number {
  return units.reduce((all, one) => all + (one.variantId === variantId ? one.quantity : 0), 0);
}

/** Refuses `wanted` unless it is all among `units`. `doing` completes "can be ...". */
export function requireAmong(
  wanted: readonly LineUnits[],
  units: readonly LineUnits[],
  doing: string,
): void {
  if (!wanted.every(({ quantity }) => Number.isSafeInteger(quantity) && quantity > 0)) {
    const message = 'A quantity must be a whole number from 1.';
    throw new MortiseError('invalid', 'invalid-quantity', message);
  }
  const [excess] = unitsWithout(wanted, units);
  if (!excess && wanted.length > 0) return;
  const message = excess
    ? `Only ${quantityIn(units, excess.variantId)} of variant "${excess.variantId}" can be ${doing}.`
    : `There is nothing to be ${doing}.`;
  throw new MortiseError('conflict', 'units-unavailable', message);
}
