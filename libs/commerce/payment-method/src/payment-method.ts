import { manyService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import type { FeeBasis, PaymentFee } from './fee.js';
import type { PaymentInput, PaymentInputValues } from './input.js';
import type { Notice, Notification } from './notification.js';
import type { PaymentOrder } from './order.js';
import type { PaymentOutcome } from './payment-outcome.js';
import type { RefundOutcome, RefundRequest } from './refund.js';

/** What a method may look at to decide whether it can take a payment. */
export interface PaymentOffer {
  readonly amount: Money;
  /** Absent for an attempt that release 0.1.0 stored, and where the caller knows only the amount. */
  readonly order?: PaymentOrder | undefined;
  /** For the method's `inputs`. Absent while the shopper is still choosing a method. */
  readonly input?: PaymentInputValues | undefined;
}

/** Where a shopper buys, which is known before there is anything to pay. */
export interface PaymentMarket {
  readonly currency: string;
  /** The id of the market. Absent for the default one. */
  readonly market?: string | undefined;
}

/** One attempt to collect what is left of a sale's total. It is stored before `start`, so a repeat is identical. */
export interface PaymentRequest extends PaymentOffer {
  /** Unique to the attempt. Give it to the provider as the idempotency key. */
  readonly attemptId: string;
  readonly saleNumber: string;
  readonly email: string;
  /** Work out dates from this and not from the clock, or a repeat would differ. */
  readonly createdAt: Date;
  /** Where a provider's page sends the shopper after paying. */
  readonly returnUrl: string;
  /** Where a provider's page sends a shopper who gives up. */
  readonly cancelUrl: string;
}

/** A request that the provider has answered with a reference. */
export interface StartedPayment extends PaymentRequest {
  readonly reference: string;
  /** The page to which the shopper was last sent, while they have not paid. */
  readonly redirectUrl?: string;
  /** How often `capture` has answered `redirect`, if it has. Make it part of the next capture's idempotency key. */
  readonly timesSentBack?: number;
}

/** The bank account to which a shopper transfers the money. */
export interface Payee {
  readonly accountHolder: string;
  /** In capitals, with no spaces. */
  readonly iban: string;
  readonly bic?: string;
  readonly bank?: string;
}

/**
 * One way to pay. No call that returns a promise is made inside a transaction, and any call may be repeated, also from
 * several processes at once. Throwing means "outcome unknown", and the shop will ask again.
 */
export interface PaymentMethod {
  readonly id: string;
  readonly label: string;
  /** Begins the payment. A repeat with the same `attemptId` must not take money a second time. */
  start(request: PaymentRequest): Promise<PaymentOutcome>;
  /** Why this method cannot take the payment, in words for the shopper, or `undefined` if it can. */
  readonly objectionTo?: (offer: PaymentOffer) => string | undefined;
  /** As `objectionTo`, for an answer that takes time. It reserves nothing, so `start` must check again whatever can change. */
  readonly checkEligibility?: (offer: PaymentOffer) => Promise<string | undefined>;
  /** Whether it takes this currency in this market at all. It is not offered where it does not. It takes all, if left out. */
  readonly isOfferedIn?: (where: PaymentMarket) => boolean;
  /** Set by a method whose `start` always answers `due`. It needs no shopper at hand, so staff may choose it for one. */
  readonly paysLater?: boolean;
  /** Set by a method with which the shopper pays by bank transfer. */
  readonly payee?: Payee;
  /** The same for the market with this id. `payee` holds for every market if left out. */
  readonly payeeIn?: (market: string | undefined) => Payee | undefined;
  /** What to ask a shopper who chooses this method. */
  readonly inputs?: readonly PaymentInput[];
  /** What paying this way costs. The shopper sees it before ordering. It is asked inside a transaction, and more than once. */
  readonly feeFor?: (basis: FeeBasis) => PaymentFee | undefined;
  /** Asks the provider where the payment stands. */
  readonly lookUp?: (payment: StartedPayment) => Promise<PaymentOutcome>;
  /** Stops the shopper from paying. Answers `failed`, or the true outcome if it is too late. */
  readonly cancel?: (payment: StartedPayment) => Promise<PaymentOutcome>;
  /** Takes an `approved` payment. The shop calls it only while the sale still holds its stock. `redirect` sends the shopper back to approve again. */
  readonly capture?: (payment: StartedPayment) => Promise<PaymentOutcome>;
  /** Verifies and reads a request that claims to come from the provider. */
  readonly readNotification?: (notification: Notification) => Promise<Notice>;
  /** Pays money back. A repeat with the same `refundId` pays nothing more, and tells how the refund stands now. */
  readonly refund?: (request: RefundRequest) => Promise<RefundOutcome>;
}

/** The service through which modules offer ways to pay, in the order that shoppers see them. */
export const PaymentMethod: Service<PaymentMethod, 'many'> = manyService('PaymentMethod');
