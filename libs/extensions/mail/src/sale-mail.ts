import { RefundFailed, type Checkout, type Purchase } from '@mortise/checkout';
import type { Database } from '@mortise/database';
import type { EventOf } from '@mortise/events';
import { SaleShipped } from '@mortise/fulfilment';
import { money } from '@mortise/money';
import {
  SaleCancelled,
  SaleCompleted,
  SaleCredited,
  SalePartlyCancelled,
  SaleRefunded,
  type Sales,
} from '@mortise/sale';
import type { Letter, Postbox } from './postbox.js';
import {
  cancellationNote,
  confirmation,
  creditNote,
  failedRefundNote,
  partCancellationNote,
  refundNote,
  shipmentNote,
} from './sale-letters.js';
import { createToldRefunds } from './told-refunds.js';
import type { Voice } from './voice.js';

export const saleEvents = [
  SaleCompleted,
  SaleCancelled,
  SalePartlyCancelled,
  SaleCredited,
  SaleShipped,
  SaleRefunded,
  RefundFailed,
];

type SaleEvent = EventOf<(typeof saleEvents)[number]>;

interface SaleMailNeeds {
  readonly database: Database;
  readonly sales: Sales;
  readonly checkout: Checkout;
}

/** Writes to the shopper about what has happened to their sale, unless later events have made that untrue. */
export function createSaleMail(
  { database, sales, checkout }: SaleMailNeeds,
  send: Postbox,
  voice: Voice,
): (event: SaleEvent) => Promise<void> {
  const told = createToldRefunds(database);

  return async (event) => {
    // How to pay is checkout's to say, and is not in sale's event.
    const purchase = await checkout.get(event.payload.sale.id);
    const { sale } = purchase;
    // An anonymised sale has nobody to write to.
    if (sale.email === '') return;
    const isErased = async (): Promise<boolean> => (await sales.get(sale.id)).email === '';
    const post = (letter: Letter): Promise<void> =>
      send(event.id, letter, { id: sale.id, isErased });
    const inCurrency = ({ amount }: { amount: number }) => money(amount, sale.currency);

    switch (event.name) {
      case 'sale.completed':
        return post(confirmation(purchase, voice));
      case 'sale.shipped':
        return post(shipmentNote(purchase, event.payload.shipment, voice));
      case 'sale.cancelled':
        return post(cancellationNote(purchase, voice));

      case 'sale.partly-cancelled':
        return post(partCancellationNote(purchase, event.payload.lines, voice));

      case 'sale.credited':
        if (sale.state.status === 'cancelled') return;
        return post(creditNote(purchase, inCurrency(event.payload), voice));

      case 'sale.refunded': {
        const { refundId } = event.payload;
        if (refundId !== undefined) {
          // If the refund has been reopened since, its next success will be told in this one's place.
          if (stateOf(refundId, purchase) !== 'succeeded') return told.forget(refundId, event.id);
          if (!(await told.claim(refundId, event.id))) return;
        }
        const refund = purchase.refunds.find(({ id }) => id === refundId);
        return post(refundNote(purchase, { ...refund, amount: inCurrency(event.payload) }, voice));
      }

      case 'refund.failed': {
        // A refund that is only reopened is still on its way, as the shopper was told.
        const { refundId } = event.payload;
        if (stateOf(refundId, purchase) !== 'failed' || !(await told.has(refundId))) return;
        await post(failedRefundNote(purchase, inCurrency(event.payload), voice));
        return told.forget(refundId);
      }
    }
  };
}

function stateOf(refundId: string, { refunds }: Purchase): string | undefined {
  return refunds.find(({ id }) => id === refundId)?.state;
}
