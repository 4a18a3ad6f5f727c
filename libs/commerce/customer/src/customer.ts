import type { Buyer } from '@mortise/pricing';

/** What is recorded about a customer. With a `company` it is a business. */
export interface CustomerDetails {
  readonly email: string;
  readonly name: string;
  readonly company: string | null;
  /** Such as a VAT number. Mortise does not verify it. */
  readonly taxId: string | null;
  /** Set by the merchant, for group prices and toggles. */
  readonly group: string | null;
  /** Set by the merchant. It counts only for a business. */
  readonly taxExempt: boolean;
}

/** A consumer or a business. What differs between the two is behind this interface. */
export interface Customer extends Buyer {
  readonly kind: 'consumer' | 'business';
  readonly details: CustomerDetails;
  readonly registeredAt: Date;
  /** Whether they have shown that they get mail at `details.email`. Until then it may be a stranger's address. */
  readonly isEmailVerified?: boolean;
  /** For lists and labels. */
  readonly displayName: string;
}
