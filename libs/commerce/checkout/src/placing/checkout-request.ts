import type { FieldInput } from '@mortise/fields';
import type { SaleRequest } from '@mortise/sale';

/** What a shopper submits. */
export interface CheckoutRequest extends SaleRequest {
  readonly paymentMethod: string;
  /** For the `inputs` of that method. Any other is refused with `invalid-field`. */
  readonly paymentInput?: FieldInput | undefined;
  /** The customer who is signed in for this very request. The app vouches for it: never take it from the shopper. */
  readonly customerId?: string | null | undefined;
  /** The shopper's language as a BCP 47 tag. Anything else counts as unknown. */
  readonly locale?: string | undefined;
  /** Who is asking. Checkout only passes it on, for limits. */
  readonly client?: string | undefined;
  /** Where a provider's page sends the shopper afterwards. */
  returnUrls(saleId: string): { readonly returnUrl: string; readonly cancelUrl: string };
}
