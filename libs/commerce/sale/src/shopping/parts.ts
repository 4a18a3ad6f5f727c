import { isDeepStrictEqual } from 'node:util';
import { stockTakenBy, type Basket, type BasketLine } from '@mortise/basket';
import type { Inventory, Shortage } from '@mortise/inventory';

export type StockLine = Pick<BasketLine, 'variantId' | 'quantity' | 'parts'>;

/** The basket with what each line is made of today. A line whose parts have changed is no longer held. */
export async function withCurrentParts(basket: Basket, inventory: Inventory): Promise<Basket> {
  const made = await inventory.partsOf?.(basket.lines.map(({ variantId }) => variantId));
  const lines = basket.lines.map((line) => {
    const parts = made?.get(line.variantId);
    return isDeepStrictEqual(parts, line.parts) ? line : { ...line, parts, heldUntil: null };
  });
  return { ...basket, lines };
}

/** Turns shortages of stock into those of the variants that are sold, given what the other lines take. */
export function shortagesOfLines(
  lines: readonly StockLine[],
  shortages: readonly Shortage[],
): Shortage[] {
  if (shortages.length === 0) return [];
  return [...new Set(lines.map(({ variantId }) => variantId))].flatMap((variantId) => {
    const own = lines.filter((line) => line.variantId === variantId);
    const wanted = own.reduce((all, { quantity }) => all + quantity, 0);
    const limits = stockTakenBy(own).flatMap(({ variantId: partId, quantity: taken }) => {
      const short = shortages.find((one) => one.variantId === partId);
      if (!short) return [];
      const left = Math.max(0, short.available - (short.wanted - taken));
      return Math.floor(left / (taken / wanted));
    });
    const available = Math.min(...limits);
    return limits.length > 0 ? { variantId, wanted, available, missing: wanted - available } : [];
  });
}
