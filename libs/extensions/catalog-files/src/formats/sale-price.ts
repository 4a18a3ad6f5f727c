import { specialPrice, type SpecialPrice } from '@mortise/product';
import type { Cells } from '../reading/cells.js';

/** From the columns `salePrice`, `saleFrom` and `saleUntil`. Null ends a sale. */
export function salePriceIn(cells: Cells): SpecialPrice | null | undefined {
  const price = cells.price('salePrice', null);
  if (!price) return price;
  const days = { from: cells.day('saleFrom'), until: cells.day('saleUntil') };
  return cells.read('salePrice', () => specialPrice({ price, ...days }));
}
