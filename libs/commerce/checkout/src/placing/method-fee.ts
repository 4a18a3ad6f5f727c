import { MortiseError } from '@mortise/modules';
import { add, sum } from '@mortise/money';
import type { PaymentMethod } from '@mortise/payment-method';
import type { FeeCalculator } from '@mortise/pricing';
import { notInMarket } from './eligibility.js';

/** The app's own fees, if it has any, and then the method's. A basket that costs nothing has no fee for paying. */
export function feesWith(
  method: PaymentMethod | undefined,
  others: FeeCalculator | undefined,
): FeeCalculator | undefined {
  if (!method?.feeFor) return others;
  return async (request) => {
    const { lines, shipping, currency, destination, market } = request;
    const earlier = (await others?.(request)) ?? [];
    const amount = add(
      sum(
        lines.map((line) => line.amount),
        currency,
      ),
      shipping,
    );
    const isFree = amount.amount === 0 && earlier.every((fee) => fee.amount.amount === 0);
    const basis = { amount, country: destination?.country, ...(market && { market }) };
    const fee = isFree ? undefined : method.feeFor?.(basis);
    if (!fee || fee.amount.amount === 0) return earlier;
    // A fee in another currency can be neither added nor waived.
    if (fee.amount.currency !== currency)
      throw new MortiseError('invalid', 'payment-method-ineligible', notInMarket(method));
    return [...earlier, { ...fee, id: feeIdOf(method), label: fee.label ?? method.label }];
  };
}

export function feeIdOf({ id }: PaymentMethod): string {
  return `payment-${id}`;
}
