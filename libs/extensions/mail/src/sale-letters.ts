import type { Purchase, Refund } from '@mortise/checkout';
import type { Tracking } from '@mortise/fulfilment';
import { money as moneyOf, type Money } from '@mortise/money';
import { outstandingOf, owedOf, type Sale, type SalePart } from '@mortise/sale';
import type { Letter, Line, Paragraph } from './letter.js';
import { billOf, particularsOf, row, unitLines } from './sale-summary.js';
import type { Voice } from './voice.js';

export function confirmation(purchase: Purchase, voice: Voice): Letter {
  const { sale } = purchase;
  const { t } = voice;
  const { total } = sale.totals;
  return letter(sale, t('Your order {number}', { number: sale.number }), voice, [
    [t('Thank you for your order.')],
    ...billOf(purchase, voice),
    [
      sale.state.status === 'cancelled' && cancellationOf(sale, voice),
      // While the whole total is due, the line above has said so.
      ...balanceOf(purchase, voice).slice(total.amount > 0 && dueOf(sale) === total.amount ? 1 : 0),
    ],
    ...particularsOf(purchase, voice),
  ]);
}

export function paymentNote(purchase: Purchase, amount: Money, voice: Voice): Letter {
  const { sale } = purchase;
  const { t, money } = voice;
  return letter(sale, t('Payment received for order {number}', { number: sale.number }), voice, [
    [t('Thank you. We have received {amount}.', { amount: money(amount) })],
    dueOf(sale) > 0 ? balanceOf(purchase, voice) : [t('Nothing is left to pay.')],
  ]);
}

export function cancellationNote(purchase: Purchase, voice: Voice): Letter {
  const { sale } = purchase;
  const { t, money } = voice;
  return letter(sale, t('Order {number} is cancelled', { number: sale.number }), voice, [
    [cancellationOf(sale, voice)],
    invoiceBalanceOf(purchase, voice),
    [
      // What was owed at the cancellation may have gone by the time that this is written.
      sale.refunded.amount > 0 &&
        t('We have paid back {amount}.', { amount: money(sale.refunded) }),
      debtOf(sale, voice),
    ],
  ]);
}

export function partCancellationNote(
  purchase: Purchase,
  lines: SalePart['lines'],
  voice: Voice,
): Letter {
  const { sale } = purchase;
  const { t } = voice;
  return letter(sale, t('Part of order {number} is cancelled', { number: sale.number }), voice, [
    [t('We will not send:'), ...unitLines(lines, sale, voice)],
    invoiceBalanceOf(purchase, voice),
    [debtOf(sale, voice)],
  ]);
}

export function creditNote(purchase: Purchase, amount: Money, voice: Voice): Letter {
  const { sale } = purchase;
  const { t, money } = voice;
  return letter(sale, t('New amount for order {number}', { number: sale.number }), voice, [
    [t('We have reduced the amount due by {amount}.', { amount: money(amount) })],
    balanceOf(purchase, voice),
  ]);
}

export function refundNote(
  purchase: Purchase,
  { amount, to = [] }: Pick<Refund, 'amount' | 'to'>,
  voice: Voice,
): Letter {
  const { sale } = purchase;
  const { t, money } = voice;
  const { number, state } = sale;
  const wasLate = state.status === 'cancelled' && state.cause === 'unpaid';
  return letter(sale, t('Refund for order {number}', { number }), voice, [
    [
      wasLate &&
        t('Your payment reached us after this order had been closed, so we have not kept it.'),
    ],
    [
      t('We have refunded {amount} for order {number}. It may take a few days to reach you.', {
        amount: money(amount),
        number,
      }),
    ],
    to.map((share) => shareText(share, voice)),
    dueOf(sale) > 0 ? invoiceBalanceOf(purchase, voice) : [],
  ]);
}

export function failedRefundNote({ sale }: Purchase, amount: Money, voice: Voice): Letter {
  const { t, money } = voice;
  const news =
    'The refund of {amount} that we wrote about has not gone through. We are looking into it.';
  return letter(
    sale,
    t('Your refund for order {number} is delayed', { number: sale.number }),
    voice,
    [[t(news, { amount: money(amount) })]],
  );
}

export function shipmentNote(
  { sale }: Purchase,
  parcel: Tracking & Pick<SalePart, 'lines'>,
  voice: Voice,
): Letter {
  const { t } = voice;
  return letter(sale, t('Order {number} is on its way', { number: sale.number }), voice, [
    [t('We have sent:'), ...unitLines(parcel.lines, sale, voice)],
    [
      parcel.carrier && t('Carrier: {carrier}', { carrier: parcel.carrier }),
      parcel.trackingNumber && t('Tracking number: {number}', { number: parcel.trackingNumber }),
      parcel.trackingUrl && {
        kind: 'link',
        label: t('Track the parcel'),
        url: parcel.trackingUrl,
        inText: parcel.trackingUrl,
      },
    ],
  ]);
}

function shareText(
  { label, byHand, ...share }: NonNullable<Refund['to']>[number],
  { t, money }: Voice,
): string {
  const amount = money(share.amount);
  if (byHand) return t('Sent to you directly: {amount}', { amount });
  return label === undefined
    ? t('Back to your other means of payment: {amount}', { amount })
    : t('Back to {label}: {amount}', { label: t(label), amount });
}

function cancellationOf({ number }: Sale, { t }: Voice): string {
  return t('We have cancelled order {number}.', { number });
}

function debtOf(sale: Sale, { t, money }: Voice): Line {
  const owed = moneyOf(owedOf(sale), sale.currency);
  return owed.amount > 0 && t('We will pay back {amount}.', { amount: money(owed) });
}

function dueOf(sale: Sale): number {
  return sale.state.status === 'cancelled' ? 0 : outstandingOf(sale);
}

/** What is due as the letter is written. Letters may go out late and in any order, and the last must be right. */
function balanceOf({ sale, payment, partPayments }: Purchase, { t, money, day }: Voice): Line[] {
  const due = moneyOf(dueOf(sale), sale.currency);
  if (!payment && !partPayments) return [];
  if (due.amount === 0) {
    const isPaid = sale.state.status !== 'cancelled' && sale.credited.amount === 0;
    return [isPaid ? t('This has been paid.') : t('There is nothing to pay.')];
  }
  return [
    row(t('Still to pay'), money(due)),
    t(payment?.instructions ?? ''),
    payment?.reference && `${t('Payment reference')}: ${payment.reference}`,
    payment?.dueAt && `${t('Due by')}: ${day(payment.dueAt)}`,
  ];
}

/** The same, only for a shopper who was asked to pay later. */
function invoiceBalanceOf(purchase: Purchase, voice: Voice): Line[] {
  return purchase.payment?.state === 'due' ? balanceOf(purchase, voice) : [];
}

function letter(
  sale: Sale,
  subject: string,
  { locale }: Voice,
  paragraphs: readonly Paragraph[],
): Letter {
  return { to: sale.email, locale, subject, paragraphs };
}
