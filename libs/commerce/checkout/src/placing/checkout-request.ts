import type { FieldInput } from '@mortise/fields';
import type { SaleRequest } from '@mortise/sale';

/** A balance that a shopper wants to pay from. */
export interface NamedPart {
  /** The id of a `PartPaymentMethod`. */
  readonly method: string;
  readonly input?: FieldInput | undefined;
}

/** What a shopper submits. */
export interface CheckoutRequest extends SaleRequest {
  /** What takes the rest. If it names a `PartPaymentMethod`, that is the last part. Then, and if it is `''`, the parts must cover all. */
  readonly paymentMethod: string;
  /** For the `inputs` of that method. Any other is refused with `invalid-field`. */
  readonly paymentInput?: FieldInput | undefined;
  /** Balances that pay first, in this order. At most 10, and the same account twice counts once. */
  readonly partPayments?: readonly NamedPart[] | undefined;
  /** The funds that this payer has applied through `PaymentChoices` pay before those. */
  readonly useAppliedFunds?: boolean | undefined;
  /** What the shopper was shown as left after the parts, in minor units. Any other is refused with `total-changed`. */
  readonly expectedRest?: number | undefined;
  /** The customer who is signed in for this very request. The app vouches for it: never take it from the shopper. */
  readonly customerId?: string | null | undefined;
  /** The shopper's language as a BCP 47 tag, in which the lines are named. The basket's own, if left out or no such tag. */
  readonly locale?: string | undefined;
  /** Who is asking. Checkout only passes it on, for limits. */
  readonly client?: string | undefined;
  /** For a day, a request for this basket with the same key gets the same sale, whatever else it says and however that sale ends. A refusal frees it. */
  readonly key?: string | undefined;
  /** Where a provider's page sends the shopper afterwards. */
  returnUrls(saleId: string): { readonly returnUrl: string; readonly cancelUrl: string };
}
