import { RefundFailed, type Checkout, type Purchase } from '@mortise/checkout';
import type { Database } from '@mortise/database';
import type { EventOf } from '@mortise/events';
import { SaleShipped } from '@mortise/fulfilment';
import { money } from '@mortise/money';
import type { MarketDirectory } from '@mortise/product';
import {
  SaleCancelled,
  SaleCompleted,
  SaleCredited,
  SalePartlyCancelled,
  SalePaymentReceived,
  SaleRefunded,
  type Sale,
  type Sales,
} from '@mortise/sale';
import type { SaleMail, SaleMailPart } from '@mortise/web-kit';
import { completed } from './additions.js';
import type { Letter } from './letter.js';
import type { Post } from './post.js';
import {
  cancellationNote,
  confirmation,
  creditNote,
  failedRefundNote,
  partCancellationNote,
  paymentNote,
  refundNote,
  shipmentNote,
} from './sale-letters.js';
import { createToldPayments } from './told-payments.js';
import { createToldRefunds } from './told-refunds.js';
import { atHost, type Voices } from './voice.js';

export const saleEvents = [
  SaleCompleted,
  SaleCancelled,
  SalePartlyCancelled,
  SaleCredited,
  SalePaymentReceived,
  SaleShipped,
  SaleRefunded,
  RefundFailed,
];

const HOUR_MS = 60 * 60 * 1000;

type SaleEvent = EventOf<(typeof saleEvents)[number]>;

interface SaleMailNeeds {
  readonly database: Database;
  readonly sales: Sales;
  readonly checkout: Checkout;
  readonly markets: MarketDirectory | undefined;
  readonly parts: readonly SaleMailPart[];
}

/** Writes to the shopper about what has happened to their sale, unless later events have made that untrue. */
export function createSaleMail(
  { database, sales, checkout, markets, parts }: SaleMailNeeds,
  send: Post,
  voiceFor: Voices,
): (event: SaleEvent) => Promise<void> {
  const told = createToldRefunds(database);
  const toldPayments = createToldPayments(database, sales);

  /** Whether the confirmation has counted a payment that brought the sum to `paid`, or is yet to be written and will. */
  async function isInConfirmation({ id, state }: Sale, paid: number, at: Date): Promise<boolean> {
    const counted = await toldPayments.paidWhenConfirmed(id);
    if (counted !== undefined) return counted >= paid;
    // A sale that has long had no record was confirmed before these records were kept.
    return state.status === 'completed' && at.getTime() - state.completedAt.getTime() < HOUR_MS;
  }

  return async (event) => {
    const then = event.payload.sale;
    if (event.name === 'sale.completed' && event.payload.sale.paymentStatus !== 'paid')
      await toldPayments.note(then.id);
    // How to pay is checkout's to say, and is not in sale's event.
    const purchase = await checkout.get(then.id);
    const { sale } = purchase;
    // An anonymised sale has nobody to write to.
    if (sale.email === '') return;
    const isErased = async (): Promise<boolean> => (await sales.get(sale.id)).email === '';
    const market = sale.market === undefined ? undefined : await markets?.find(sale.market);
    const voice = atHost(voiceFor(sale.locale), market?.host);
    const { locale, t, publicUrl } = voice;
    const edition = {
      market: market?.host ? undefined : market?.id,
      locale: market || locale !== voiceFor().locale ? sale.locale : undefined,
    };
    async function post(
      occasion: SaleMail['occasion'],
      letter: Letter,
      refundId?: string,
    ): Promise<void> {
      const mail = { occasion, eventId: event.id, sale, refundId, locale, t };
      const whole = await completed(letter, mail, parts, publicUrl, edition);
      await send(event.id, whole, { id: sale.id, isErased });
    }
    const inCurrency = ({ amount }: { amount: number }) => money(amount, sale.currency);

    switch (event.name) {
      case 'sale.completed':
        return post('confirmation', confirmation(purchase, voice));
      case 'sale.shipped':
        return post('shipment', shipmentNote(purchase, event.payload.shipment, voice));
      case 'sale.cancelled':
        return post('cancellation', cancellationNote(purchase, voice));

      case 'sale.partly-cancelled':
        return post(
          'part-cancellation',
          partCancellationNote(purchase, event.payload.lines, voice),
        );

      case 'sale.payment-received':
        // The letter about a cancellation says what becomes of the money.
        if (sale.state.status === 'cancelled') return;
        if (await isInConfirmation(sale, event.payload.sale.paid, event.at)) return;
        return post('payment', paymentNote(purchase, inCurrency(event.payload), voice));

      case 'sale.credited':
        if (sale.state.status === 'cancelled') return;
        return post('credit', creditNote(purchase, inCurrency(event.payload), voice));

      case 'sale.refunded': {
        const { refundId } = event.payload;
        if (refundId !== undefined) {
          // If the refund has been reopened since, its next success will be told in this one's place.
          if (stateOf(refundId, purchase) !== 'succeeded') return told.forget(refundId, event.id);
          if (!(await told.claim(refundId, event.id))) return;
        }
        const refund = purchase.refunds.find(({ id }) => id === refundId);
        const amount = inCurrency(event.payload);
        return post('refund', refundNote(purchase, { ...refund, amount }, voice), refundId);
      }

      case 'refund.failed': {
        // A refund that is only reopened is still on its way, as the shopper was told.
        const { refundId } = event.payload;
        if (stateOf(refundId, purchase) !== 'failed' || !(await told.has(refundId))) return;
        await post(
          'failed-refund',
          failedRefundNote(purchase, inCurrency(event.payload), voice),
          refundId,
        );
        return told.forget(refundId);
      }
    }
  };
}

function stateOf(refundId: string, { refunds }: Purchase): string | undefined {
  return refunds.find(({ id }) => id === refundId)?.state;
}
