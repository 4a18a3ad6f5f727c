import { specialPrice, type SpecialPrice } from '@mortise/product';
import type { FileVariant } from '../catalog-format.js';
import type { Cells } from '../reading/cells.js';
import { present } from './present.js';

/** From the columns `salePrice`, `saleFrom` and `saleUntil`. Null ends a sale. */
export function salePriceIn(cells: Cells): SpecialPrice | null | undefined {
  const price = cells.price('salePrice', null);
  if (!price) return price;
  if (price.amount === 0) {
    const message =
      'A sale price of 0 was taken as no sale. To give something away, make its price 0.';
    cells.warning({ code: 'zero-price', message });
    return null;
  }
  const days = { from: cells.day('saleFrom'), until: cells.day('saleUntil') };
  return cells.read('salePrice', () => specialPrice({ price, ...days }));
}

/** The days of a sale, from a file that has columns for them and none for its price. */
export function saleDaysIn(cells: Cells): Pick<FileVariant, 'saleDays'> {
  if (cells.columns.has('salePrice')) return {};
  const saleDays = present({ from: cells.day('saleFrom'), until: cells.day('saleUntil') });
  return Object.keys(saleDays).length > 0 ? { saleDays } : {};
}
