import type { Money } from '@mortise/money';
import type { PricingRequest } from './pricing-request.js';
import type { TaxPart } from './tax-part.js';

/** A charge on the whole basket, besides shipping. It contains its tax if the shop's prices do. */
export interface Fee {
  readonly id: string;
  readonly label: string;
  readonly amount: Money;
  /** True if left out. */
  readonly taxable?: boolean | undefined;
}

/** A fee as it was charged. */
export interface PricedFee extends Pick<Fee, 'id' | 'label' | 'amount'> {
  readonly tax: Money;
  /** Absent if no rates were stated. Read it with `taxPartsOf`. */
  readonly taxParts?: readonly TaxPart[];
}

/** Decides the fees, from the discounted lines and shipping. It may run inside a transaction, so must not use the network. */
export type FeeCalculator = (
  request: PricingRequest & { readonly shipping: Money },
) => Promise<readonly Fee[]> | readonly Fee[];
