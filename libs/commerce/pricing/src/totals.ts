import { add, multiply, subtract, sum, type Money } from '@mortise/money';
import { variantName } from '@mortise/product';
import type { PricedFee } from './fee.js';
import { detailsOf } from './line-details.js';
import type { PricedLine, Totals } from './priced.js';
import type { PricingLine } from './pricing-request.js';
import type { Tax } from './tax-calculator.js';

export function totalsOf(
  lines: readonly PricedLine[],
  shipping: Money,
  charged: readonly PricedFee[],
  { included, shipping: shippingTax }: Tax,
): Totals {
  const totalOf = <Part extends string>(all: readonly Record<Part, Money>[], part: Part): Money =>
    sum(
      all.map((one) => one[part]),
      shipping.currency,
    );
  const subtotal = totalOf(lines, 'total');
  const discount = totalOf(lines, 'discount');
  const fees = totalOf(charged, 'amount');
  const tax = add(totalOf([...lines, ...charged], 'tax'), shippingTax);
  const beforeTax = add(add(subtract(subtotal, discount), shipping), fees);
  const total = included ? beforeTax : add(beforeTax, tax);
  return { subtotal, discount, shipping, tax, total, ...(charged.length > 0 && { fees }) };
}

export function pricedLine(line: PricingLine, tax?: Money): PricedLine {
  const { variant, quantity, unitPrice, amount } = line;
  if (!tax) throw new Error('The TaxCalculator must give one amount for each line.');
  const total = multiply(unitPrice, quantity);
  return {
    variantId: variant.id,
    handle: variant.product.handle,
    name: variant.product.name,
    variantName: variantName(variant),
    sku: variant.sku,
    imageUrl: variant.imageUrl ?? variant.product.imageUrl,
    requiresShipping: variant.requiresShipping,
    quantity,
    unitPrice,
    total,
    discount: subtract(total, amount),
    tax,
    ...detailsOf(line),
  };
}
