import type { Money } from '@mortise/money';

/** What a method's fee may depend on. */
export interface FeeBasis {
  /** The discounted lines and shipping, before any tax is added and any part is paid. */
  readonly amount: Money;
  /** Where the order goes. May be unknown until checkout. */
  readonly country?: string | undefined;
  /** The id of the market. Absent for the default one. */
  readonly market?: string | undefined;
}

/** What a method adds to the total. It contains its tax if the shop's prices do. */
export interface PaymentFee {
  /** In the currency of the basis. */
  readonly amount: Money;
  /** The method's label, if left out. */
  readonly label?: string | undefined;
  /** True if left out. */
  readonly taxable?: boolean | undefined;
}
