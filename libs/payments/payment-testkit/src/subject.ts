import type {
  Notification,
  PaymentInputValues,
  PaymentMethod,
  PaymentOrder,
} from '@mortise/payment-method';

/**
 * - `decline`: the next payment fails.
 * - `wrong-amount`: the next payment takes one minor unit less than was asked.
 * - `hang`: the next request is never answered.
 * - `lose-answer`: the next request that changes something does so, and then answers with an error.
 */
export type Mishap = 'decline' | 'wrong-amount' | 'hang' | 'lose-answer';

/** What the provider's own records say about one attempt. Amounts are minor units. */
export interface Books {
  /** How many payments, sessions or orders it has opened. */
  readonly opened: number;
  readonly charged: number;
  readonly refunded: number;
}

/** The levers of a fake provider. */
export interface ProviderControls {
  arrange(mishap: Mishap): void;
  books(attemptId: string): Books;
  /** Does what a shopper does on the page at `url`. For a method that redirects. */
  readonly pay?: (url: string) => void | Promise<void>;
  /** Those made since the last call, oldest first. For a method that reads them. */
  readonly takeNotifications?: () => readonly Notification[];
  /** All that it has charged, for any attempt or none. For a method with `checkEligibility`. */
  readonly chargedInAll?: () => number | Promise<number>;
}

/** What any subject may have. `subjectOf` and `partSubjectOf` fill in both. */
export interface Observed {
  /** All that the method has logged, in any shape. Needed if it has a secret input. */
  readonly logged?: () => unknown;
  /** Called when the check is over. */
  readonly close?: () => unknown;
}

/** A method to check. Each check gets a fresh one. */
export interface Subject extends Observed {
  readonly method: PaymentMethod;
  /** Needed unless the method only ever answers `due`. Set the method's time-out to a second or two. */
  readonly provider?: ProviderControls & { close?(): unknown };
  /** One that it takes. USD if left out. */
  readonly currency?: string;
  /** One that it must object to. */
  readonly unsupportedCurrency?: string;
  /** What a shopper would type for the method's `inputs`. Give every secret one a value. */
  readonly input?: PaymentInputValues;
  /** Who orders, and to where. A guest in the United States, if left out. */
  readonly order?: Partial<
    Pick<PaymentOrder, 'shippingAddress' | 'billingAddress' | 'customerId' | 'locale'>
  >;
}
