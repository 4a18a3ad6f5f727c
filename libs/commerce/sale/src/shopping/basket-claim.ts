import type { Basket, Baskets, Line } from '@mortise/basket';
import type { Inventory, Shortage } from '@mortise/inventory';

/**
 * Claims a basket's lines and stores its hold under the same stock locks. A line that falls short
 * stays in the basket without a new hold, unless `accept` throws.
 */
export function claimAndHold(
  { inventory, baskets }: { readonly inventory: Inventory; readonly baskets: Baskets },
  basket: Basket,
  lines: readonly Line[],
  accept: (shortages: readonly Shortage[]) => void = () => undefined,
): Promise<Basket> {
  const demands = lines.map(({ variantId, quantity }) => ({ variantId, quantity, optional: true }));
  return inventory.claim({ claimant: basket.id, demands }, (shortages) => {
    accept(shortages);
    const granted = new Set(lines.map(({ variantId }) => variantId));
    for (const { variantId } of shortages) granted.delete(variantId);
    return baskets.hold(basket, granted);
  });
}
