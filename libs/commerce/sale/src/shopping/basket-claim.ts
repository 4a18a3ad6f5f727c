import { stockTakenBy, type Basket } from '@mortise/basket';
import type { Shortage } from '@mortise/inventory';
import type { LineToPrice } from '@mortise/pricing';
import type { ShoppingNeeds } from '../needs.js';
import { reachOf } from './market-reach.js';
import { shortagesOfLines, type StockLine } from './parts.js';

/**
 * Claims a basket's lines and stores its hold under the same stock locks. Inventory only reports
 * shortages here, and the caller refuses the change by throwing from `checkShortages`. Otherwise a
 * line that falls short stays in the basket with no new hold.
 */
export async function claimAndHold(
  { inventory, baskets, markets }: ShoppingNeeds,
  basket: Basket,
  lines: readonly (StockLine & Partial<Pick<LineToPrice, 'variant'>>)[],
  checkShortages: (shortages: readonly Shortage[]) => void = () => undefined,
): Promise<Basket> {
  const demands = stockTakenBy(lines).map((units) => ({ optional: true, ...units }));
  const reach = await reachOf(markets, basket.market, () =>
    stockTakenBy(lines.filter(({ variant }) => variant?.requiresShipping === false)).map(
      ({ variantId }) => variantId,
    ),
  );
  return inventory.claim({ claimant: basket.id, demands, reach }, (ofStock) => {
    const shortages = shortagesOfLines(lines, ofStock);
    checkShortages(shortages);
    const granted = new Set(lines.map(({ variantId }) => variantId));
    for (const { variantId } of shortages) granted.delete(variantId);
    return baskets.hold(basket, granted);
  });
}
