import type { Money } from '@mortise/money';
import type { PartPaymentMethod, Payer, PaymentInputValues } from '@mortise/payment-method';
import type { Observed } from '../subject.js';

/** A part payment method to check. Each check gets a fresh one. */
export interface PartSubject extends Observed {
  readonly method: PartPaymentMethod;
  /** The `Database` that holds the balances. Takes truly race only on PostgreSQL. */
  readonly database: { transaction<T>(work: () => Promise<T>): Promise<T> };
  /** Opens a new balance of this amount, and says what a shopper types to use it and who they are. A guest, if left out. */
  fund(amount: Money): Promise<{ readonly input?: PaymentInputValues; readonly payer?: Payer }>;
  /** The shop's. USD if left out. */
  readonly currency?: string;
}
