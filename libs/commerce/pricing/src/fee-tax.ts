import { add, allocate, money, subtract, sum, type Money } from '@mortise/money';
import type { Fee, PricedFee } from './fee.js';
import type { Tax, TaxCalculator, TaxRequest } from './tax-calculator.js';

/** The tax on a basket, and its fees with theirs. */
export async function taxWithFees(
  calculator: TaxCalculator,
  request: TaxRequest,
  wanted: readonly Fee[],
): Promise<{ readonly tax: Tax; readonly fees: readonly PricedFee[] }> {
  const negative = wanted.find(({ amount }) => amount.amount < 0);
  if (negative) throw new RangeError(`The fee "${negative.label}" is negative.`);
  const fees = wanted.filter(({ amount }) => amount.amount > 0);
  if (fees.length === 0) return { tax: await calculator.taxFor(request), fees: [] };

  const tax = await calculator.taxFor({ fees, ...request });
  const onFees = tax.fees
    ? { taxes: tax.fees, reliefs: tax.relief?.fees }
    : await asShipping(calculator, request, fees, tax);
  return {
    tax,
    fees: fees.map(({ id, label, amount }, index) => {
      const [own, relief] = [onFees.taxes[index], onFees.reliefs?.[index]];
      if (!own) throw new Error('The TaxCalculator must give one amount for each fee.');
      return { id, label, amount: relief ? subtract(amount, relief) : amount, tax: own };
    }),
  };
}

/** A calculator that knows nothing of fees is asked what they would add to the tax on shipping. */
async function asShipping(
  calculator: TaxCalculator,
  request: TaxRequest,
  fees: readonly Fee[],
  without: Tax,
): Promise<{ taxes: readonly Money[]; reliefs: readonly Money[] }> {
  const none = money(0, request.currency);
  const taxed = fees.map(({ amount, taxable = true }) => (taxable ? amount : none));
  const shipping = add(request.shipping, sum(taxed, request.currency));
  const withFees = await calculator.taxFor({ ...request, shipping });
  const shares = (more = none, less = none): readonly Money[] =>
    allocate(
      money(Math.max(0, more.amount - less.amount), request.currency),
      taxed.map(({ amount }) => amount),
    );
  return {
    taxes: shares(withFees.shipping, without.shipping),
    reliefs: shares(withFees.relief?.shipping, without.relief?.shipping),
  };
}
