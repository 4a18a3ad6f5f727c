// No file is in a cycle, so this runs. But inventory cannot be built or used without sale.
import { unitsIn, type Baskets } from '../sale/baskets.js';

export function available(onHand: number, baskets: Baskets): number {
  return onHand - unitsIn(baskets);
}
