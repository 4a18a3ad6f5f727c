import { labelledValuesOf, type LabelledValue } from '@mortise/fields';
import { money, type Money } from '@mortise/money';
import { isUnfinished, shareIn, type AttemptState, type Dispute } from '@mortise/payment';
import { owedOf, type Sale } from '@mortise/sale';
import type { SaleRecord } from './needs.js';
import { refundIn, totalOf, type Refund } from './refunds/refund.js';

/** What a shopper or merchant may know of a sale's payment. */
export interface Payment {
  readonly method: string;
  readonly state: AttemptState;
  readonly reference: string | null;
  /** Where the shopper must go to pay, while that is so. */
  readonly redirectUrl: string | null;
  /** The provider has refused the shopper's approval, and asks them to come back to `redirectUrl`. */
  readonly isSentBack?: boolean;
  readonly dueAt: Date | null;
  readonly instructions: string | null;
  /** What the shopper typed for the method, if anything. A secret is never among it. */
  readonly input?: readonly LabelledValue[];
}

/** What one balance has paid of a sale. */
export interface PaidPart {
  readonly method: string;
  readonly label: string;
  readonly amount: Money;
  /** What has gone back to the balance, by refunds or because the rest was never paid. */
  readonly returned: Money;
  /** What the merchant has paid back in another way, if anything. The balance never gets that too. */
  readonly sentByHand?: Money;
}

/** A sale with its payment, which is null if its parts left nothing to pay. */
export interface Purchase {
  readonly sale: Sale;
  readonly payment: Payment | null;
  /** In the order in which they were taken, if there are any. */
  readonly partPayments?: readonly PaidPart[];
  /** Oldest first, failed ones included. */
  readonly refunds: readonly Refund[];
  /** Oldest first, if there are any. */
  readonly disputes?: readonly Dispute[];
  /** The names of the `PurchaseFlag`s that are raised for it, if any is. */
  readonly flags?: readonly string[];
}

/** The money owed that only the merchant can move on, in minor units: no provider is sending it. */
export function awaitingMerchantOf({ sale, refunds }: Purchase): number {
  const atProvider = refunds.filter((refund) => isUnfinished(refund) && !refund.byHand);
  return Math.max(0, owedOf(sale) - totalOf(atProvider));
}

export function purchaseOf(record: SaleRecord): Purchase {
  const { order: sale, attempt, disputes } = record;
  const refunds = record.refunds.map((refund) => refundIn(record, refund));
  const parts = record.parts.length > 0 && { partPayments: paidPartsOf(record) };
  if (!attempt) return { sale, refunds, payment: null, ...parts };
  const { method, state, reference, outcome } = attempt;
  const due = outcome?.status === 'due' ? outcome : undefined;
  const input = labelledValuesOf({
    fields: attempt.request.input ?? {},
    fieldLabels: attempt.inputLabels ?? {},
  });
  const payable =
    state === 'redirected' &&
    outcome?.status === 'redirect' &&
    sale.state.status === 'awaiting-payment';
  return {
    sale,
    refunds,
    ...parts,
    ...(disputes.length > 0 && { disputes }),
    payment: {
      method,
      state,
      reference,
      redirectUrl: payable ? outcome.url : null,
      ...(payable && attempt.timesSentBack > 0 && { isSentBack: true }),
      dueAt: due?.dueAt ?? null,
      instructions: due?.instructions ?? null,
      ...(input.length > 0 && { input }),
    },
  };
}

function paidPartsOf({ parts, refunds }: SaleRecord): PaidPart[] {
  const gone = refunds.filter(({ state }) => state === 'succeeded');
  const byHand = gone.map((one) => ({
    ...one,
    shares: one.shares?.filter((share) => share.byHand) ?? [],
  }));
  return parts.map((part) => {
    const { method, label, amount, isReleased } = part;
    const sent = shareIn(byHand, part);
    const returned = isReleased ? amount : money(shareIn(gone, part) - sent, amount.currency);
    return {
      method,
      label,
      amount,
      returned,
      ...(sent > 0 && { sentByHand: money(sent, amount.currency) }),
    };
  });
}
