import { add, fractionOf, money, subtract, sum, type Money } from '@mortise/money';
import type { Priced } from '@mortise/pricing';
import type { LineUnits } from './line-units.js';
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
  const before = earlier.flatMap(({ lines }) => lines);
  const isShippingOnly = part.shipping && part.lines.length === 0;
  if (!isShippingOnly) requireAmong(part.lines, unitsWithout(sale.lines, before), 'refunded');

  const totalOf = (field: 'total' | 'discount' | 'tax'): Money =>
    sum(
      sale.lines.map((line) => {
        const from = quantityIn(before, line.variantId);
        const upTo = (count: number): Money => fractionOf(line[field], count, line.quantity);
        return subtract(upTo(from + quantityIn(part.lines, line.variantId)), upTo(from));
      }),
      currency,
    );
  const none = money(0, currency);
  const hasShipping = part.shipping && !earlier.some(({ shipping }) => shipping);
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
