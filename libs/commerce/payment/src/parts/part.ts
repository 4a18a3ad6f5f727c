import type { Money } from '@mortise/money';
import type { Funds } from '@mortise/payment-method';
import type { PaymentRefund } from '../refunds/refund.js';

/** A balance to pay from, and the id of the `PartPaymentMethod` that keeps it. */
export interface PartSource extends Funds {
  readonly method: string;
}

/** What one balance has paid of an order. */
export interface Part extends PartSource {
  readonly id: string;
  readonly orderId: string;
  readonly amount: Money;
  readonly takenAt: Date;
  /** The rest was never paid, so the balance has all of this back and it does not count as paid. */
  readonly isReleased: boolean;
}

/** The minor units that these parts count as paid. */
export function paidBy(parts: readonly Part[]): number {
  return parts.reduce((all, { amount, isReleased }) => all + (isReleased ? 0 : amount.amount), 0);
}

/** The minor units of these refunds that go to one part. */
export function shareIn(refunds: readonly PaymentRefund[], part: Part): number {
  return refunds
    .flatMap(({ shares = [] }) => shares)
    .reduce((all, { partId, amount }) => all + (partId === part.id ? amount : 0), 0);
}
