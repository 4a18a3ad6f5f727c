import type { Money } from '@mortise/money';

/** A payer's challenge to a payment, as one notification tells of it. It is never a refund. */
export interface ReportedDispute {
  /** The provider's name for the case. Leave it out for a reversal that names none, which then counts towards the payment's case. */
  readonly reference?: string | undefined;
  /** `won`: it is closed, and the merchant keeps the money. `lost`: the payer has it back. */
  readonly status: 'open' | 'won' | 'lost';
  readonly amount: Money;
  /** So far the payer only asks. No money is withheld, and the payment can still be refunded. */
  readonly inquiry?: boolean | undefined;
  /** The provider's name for the reversal that this reports. Reversals with different names add up. */
  readonly reversal?: string | undefined;
  /** The provider may report the money of this case as a refund too. It then counts once. */
  readonly mayBeRefunded?: boolean | undefined;
  /** An `open` case that the provider has closed undecided. It stands until another case takes its place. */
  readonly isReplaced?: boolean | undefined;
  /** The provider's code for the cause, for the merchant. Never the payer's own words. */
  readonly reason?: string | undefined;
  /** When the merchant's time to answer ends. */
  readonly respondBy?: Date | undefined;
  /** When this was so, by the provider's clock. Only a report that is newer by this can reopen a case. */
  readonly asOf?: Date | undefined;
}
