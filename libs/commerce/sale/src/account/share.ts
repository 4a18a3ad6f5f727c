import { lineIdOf } from '@mortise/basket';
import { add, fractionOf, money, subtract, sum, type Money } from '@mortise/money';
import type { Priced } from '@mortise/pricing';
import { soldUnitsOf, type LineUnits } from './line-units.js';
import { unitsMeantBy } from './named-units.js';
import { quantityIn, requireAmong, unitsWithout } from './units.js';

/** Some of a sale's units, with or without its shipping. Fees go with shipping. */
export interface SalePart {
  readonly lines: readonly LineUnits[];
  readonly shipping: boolean;
}

/** What the shopper was charged for a part of a sale, and the discount and tax that go with it. */
export interface Share {
  readonly amount: Money;
  readonly discount: Money;
  readonly tax: Money;
}

/**
 * The share of a part, after the `earlier` parts. Running totals are rounded and not single
 * units, so however a sale is taken apart, the shares add up to it.
 */
export function shareOf(sale: Priced, part: SalePart, earlier: readonly SalePart[]): Share {
  const { currency, totals, taxIncluded } = sale;
  const sold = soldUnitsOf(sale);
  const before = earlier.reduce<LineUnits[]>(
    (all, { lines }) => [...all, ...unitsMeantBy(sale, lines, [unitsWithout(sold, all)])],
    [],
  );
  const left = unitsWithout(sold, before);
  const units = unitsMeantBy(sale, part.lines, [left]);
  const isShippingOnly = part.shipping && part.lines.length === 0;
  if (!isShippingOnly) requireAmong(units, left, 'refunded');

  const totalOf = (field: 'total' | 'discount' | 'tax'): Money =>
    sum(
      sale.lines.map((line) => {
        const named = { variantId: line.variantId, lineId: lineIdOf(line) };
        const from = quantityIn(before, named);
        const upTo = (count: number): Money => fractionOf(line[field], count, line.quantity);
        return subtract(upTo(from + quantityIn(units, named)), upTo(from));
      }),
      currency,
    );
  const none = money(0, currency);
  const hasShipping = part.shipping && !earlier.some(({ shipping }) => shipping);
  // This is the tax on the fees too.
  const shippingTax = subtract(
    totals.tax,
    sum(
      sale.lines.map((line) => line.tax),
      currency,
    ),
  );
  const discount = totalOf('discount');
  const tax = add(totalOf('tax'), hasShipping ? shippingTax : none);
  const amount = sum(
    [
      subtract(totalOf('total'), discount),
      hasShipping ? add(totals.shipping, totals.fees ?? none) : none,
      taxIncluded ? none : tax,
    ],
    currency,
  );
  return { amount, discount, tax };
}
