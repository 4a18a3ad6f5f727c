import { money, type Money } from '@mortise/money';
import { chargedBackOf, isUnfinished, methodShareOf, type PaymentRefund } from '@mortise/payment';
import { owedOf, type SalePart } from '@mortise/sale';
import type { SaleRecord } from '../needs.js';

/** What a refund is for. Payment stores this with the refund. */
export interface RefundTerms extends SalePart {
  /** Taken off an unpaid invoice, besides the amount. */
  readonly credit: Money;
  /** The sale's discount and tax that belong to the amount and the credit together. */
  readonly discount: Money;
  readonly tax: Money;
  /** Units that went back on sale with it. */
  readonly restock: SalePart['lines'];
  /** Those of its lines that had not shipped. Unknown for a refund from 0.1.0. */
  readonly unshipped?: SalePart['lines'];
}

/** Money going back. It counts against what can be refunded from the moment it is `requested`. */
export interface Refund extends RefundTerms {
  readonly id: string;
  readonly saleId: string;
  readonly amount: Money;
  readonly state: 'requested' | 'pending' | 'succeeded' | 'failed';
  /** `unhonoured`: the money came for a sale that could no longer be had. `provider`: made in its dashboard. */
  readonly cause: 'merchant' | 'unhonoured' | 'provider';
  /** The merchant sends this money, so it stays `requested` until they confirm that they have. */
  readonly byHand?: boolean;
  readonly reference: string | null;
  /** Why it failed, or why it is `pending` again after it had succeeded. */
  readonly failure: string | null;
  readonly requestedAt: Date;
  /** When it first succeeded. It stays if the refund fails afterwards. */
  readonly succeededAt?: Date;
  /** Where each share of the amount goes, if parts have paid for the sale. */
  readonly to?: readonly RefundDestination[];
}

/** One share of a refund. */
export interface RefundDestination {
  readonly method: string;
  /** The name of a part's funds. Absent for the method that took the rest. */
  readonly label?: string;
  readonly amount: Money;
  /** The merchant sends this share. */
  readonly byHand?: true;
}

/** A refund as others see it. */
export function refundIn({ parts, attempt }: SaleRecord, stored: PaymentRefund): Refund {
  if (parts.length === 0) return refundOf(stored);
  const share = (amount: number, byHand = false): Omit<RefundDestination, 'method'> => ({
    amount: money(amount, stored.amount.currency),
    ...(byHand && { byHand }),
  });
  const rest = methodShareOf(stored);
  const toMethod =
    attempt && rest > 0 ? [{ method: attempt.method, ...share(rest, stored.byHand) }] : [];
  const toParts = (stored.shares ?? []).flatMap(({ partId, amount, byHand }) =>
    parts
      .filter(({ id }) => id === partId)
      .map(({ method, label }) => ({ method, label, ...share(amount, byHand) })),
  );
  return { ...refundOf(stored), to: [...toMethod, ...toParts] };
}

export function refundOf(stored: PaymentRefund): Refund {
  const {
    id,
    orderId: saleId,
    amount,
    state,
    cause,
    byHand,
    reference,
    failure,
    requestedAt,
    succeededAt,
  } = stored;
  // Only checkout gives payment the terms of a sale's refunds.
  const terms = stored.terms as RefundTerms;
  return {
    id,
    saleId,
    amount,
    state,
    cause,
    byHand,
    reference,
    failure,
    requestedAt,
    ...(succeededAt && { succeededAt }),
    ...terms,
  };
}

/** The refunds that have gone or are on their way. */
export function liveRefundsOf({ refunds }: SaleRecord): Refund[] {
  return refunds.filter(({ state }) => state !== 'failed').map(refundOf);
}

/** The refunds that the merchant has still to send by hand. */
export function waitingTransfersOf({ refunds }: SaleRecord): PaymentRefund[] {
  return refunds.filter((refund) => refund.byHand && isUnfinished(refund));
}

/** What has been paid, and is neither back with the shopper nor on its way there. */
export function refundableOf(record: SaleRecord): number {
  return record.order.paid.amount - totalOf(liveRefundsOf(record)) - chargedBackOf(record);
}

/** What the sale owes with no refund on its way, as after a failure. */
export function unsentOf({ order, refunds }: SaleRecord): number {
  return Math.max(0, owedOf(order) - totalOf(refunds.filter(isUnfinished)));
}

export function totalOf(entries: readonly { readonly amount: Money }[]): number {
  return entries.reduce((total, { amount }) => total + amount.amount, 0);
}
