import type { Units } from '@mortise/inventory';
import type { Sale } from './sale.js';

/** The units that a sale has committed in the inventory, and not put back. */
export function committedUnitsOf({ state, lines, restocked }: Sale): Units[] {
  if (state.status !== 'completed') return [];
  return lines
    .map(({ variantId, quantity }) => ({
      variantId,
      quantity: quantity - unitsIn(restocked, variantId),
    }))
    .filter(({ quantity }) => quantity > 0);
}

/** As much of `wanted` as the sale still has, so that nothing can go back to stock twice. */
export function restockable(sale: Sale, wanted: readonly Units[]): Units[] {
  return committedUnitsOf(sale)
    .map(({ variantId, quantity }) => ({
      variantId,
      quantity: Math.min(quantity, unitsIn(wanted, variantId)),
    }))
    .filter(({ quantity }) => quantity > 0);
}

function unitsIn(units: readonly Units[], variantId: string): number {
  return units.reduce((total, one) => total + (one.variantId === variantId ? one.quantity : 0), 0);
}
