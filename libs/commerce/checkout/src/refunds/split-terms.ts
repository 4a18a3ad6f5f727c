import { fractionOf, money, subtract, type Money } from '@mortise/money';
import type { PaymentRefund } from '@mortise/payment';
import type { RefundTerms } from './refund.js';

/** The lines stay with the refund. The amount that leaves it takes its part of the discount and tax. */
export function splitTerms(
  refund: PaymentRefund,
  { amount, currency }: Money,
): { kept: RefundTerms; moved: RefundTerms } {
  // Only checkout gives payment the terms of a sale's refunds.
  const terms = refund.terms as RefundTerms;
  const whole = refund.amount.amount + terms.credit.amount;
  const discount = fractionOf(terms.discount, amount, whole);
  const tax = fractionOf(terms.tax, amount, whole);
  return {
    kept: { ...terms, discount: subtract(terms.discount, discount), tax: subtract(terms.tax, tax) },
    moved: { lines: [], shipping: false, credit: money(0, currency), discount, tax, restock: [] },
  };
}
