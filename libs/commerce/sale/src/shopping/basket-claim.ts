import { stockTakenBy, type Basket, type Baskets } from '@mortise/basket';
import type { Inventory, Shortage } from '@mortise/inventory';
import { shortagesOfLines, type StockLine } from './parts.js';

/**
 * Claims a basket's lines and stores its hold under the same stock locks. Inventory only reports
 * shortages here, and the caller refuses the change by throwing from `checkShortages`. Otherwise a
 * line that falls short stays in the basket with no new hold.
 */
export function claimAndHold(
  { inventory, baskets }: { readonly inventory: Inventory; readonly baskets: Baskets },
  basket: Basket,
  lines: readonly StockLine[],
  checkShortages: (shortages: readonly Shortage[]) => void = () => undefined,
): Promise<Basket> {
  const demands = stockTakenBy(lines).map((units) => ({ optional: true, ...units }));
  return inventory.claim({ claimant: basket.id, demands }, (ofStock) => {
    const shortages = shortagesOfLines(lines, ofStock);
    checkShortages(shortages);
    const granted = new Set(lines.map(({ variantId }) => variantId));
    for (const { variantId } of shortages) granted.delete(variantId);
    return baskets.hold(basket, granted);
  });
}
