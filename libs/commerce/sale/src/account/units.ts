import { MortiseError } from '@mortise/modules';
import { lineKeyOf, type LineUnits } from './line-units.js';

/** Each line once, with what is left of it. For a sale's lines, give it `soldUnitsOf(sale)`. */
export function unitsWithout(
  units: readonly LineUnits[],
  taken: readonly LineUnits[],
): LineUnits[] {
  const left = new Map<string, LineUnits>();
  for (const one of units) {
    const key = lineKeyOf(one);
    left.set(key, unitsOf(one, (left.get(key)?.quantity ?? 0) + one.quantity));
  }
  for (const one of taken) {
    const had = left.get(lineKeyOf(one));
    if (had) left.set(lineKeyOf(one), unitsOf(had, had.quantity - one.quantity));
  }
  return [...left.values()].filter(({ quantity }) => quantity > 0);
}

/** Each line once, with its total. */
export function byLine(units: readonly LineUnits[]): LineUnits[] {
  return unitsWithout(units, []);
}

/** Another quantity of the same line, with nothing else that the entry carries. */
export function unitsOf({ variantId, lineId }: LineUnits, quantity: number): LineUnits {
  return lineId === undefined ? { variantId, quantity } : { variantId, quantity, lineId };
}

export function quantityIn(units: readonly LineUnits[], line: Omit<LineUnits, 'quantity'>): number {
  const key = lineKeyOf(line);
  return units.reduce((all, one) => all + (lineKeyOf(one) === key ? one.quantity : 0), 0);
}

export function isQuantity(quantity: number): boolean {
  return Number.isSafeInteger(quantity) && quantity > 0;
}

/** Refuses `wanted` unless it is all among `units`. `doing` completes "can be ...". */
export function requireAmong(
  wanted: readonly LineUnits[],
  units: readonly LineUnits[],
  doing: string,
): void {
  if (!wanted.every(({ quantity }) => isQuantity(quantity))) {
    const message = 'A quantity must be a whole number from 1.';
    throw new MortiseError('invalid', 'invalid-quantity', message);
  }
  // A variant that falls short is reported as a whole, because the caller may have named no line.
  const shortage =
    wanted.length === 0
      ? 'There is nothing to'
      : (shortageOf(wanted.map(ofVariant), units.map(ofVariant)) ?? shortageOf(wanted, units));
  if (shortage) throw new MortiseError('conflict', 'units-unavailable', `${shortage} be ${doing}.`);
}

function shortageOf(wanted: readonly LineUnits[], units: readonly LineUnits[]): string | undefined {
  const [excess] = unitsWithout(wanted, units);
  if (!excess) return undefined;
  const name = excess.lineId ? `line "${excess.lineId}"` : `variant "${excess.variantId}"`;
  return `Only ${quantityIn(units, excess)} of ${name} can`;
}

function ofVariant({ variantId, quantity }: LineUnits): LineUnits {
  return { variantId, quantity };
}
