import { Checkout, type Purchase } from '@mortise/checkout';
import { CustomerSignIn, PasswordResetRequested } from '@mortise/customer';
import { provideListener, type EventOf } from '@mortise/events';
import { SaleShipped } from '@mortise/fulfilment';
import { defineModule, ifProvided, type Module } from '@mortise/modules';
import { money } from '@mortise/money';
import { SaleCompleted, SaleRefunded } from '@mortise/sale';
import { WebSettings } from '@mortise/web-kit';
import { confirmation, refundNote, resetNote, shipmentNote } from './letters.js';
import { createPostbox, type Letter } from './postbox.js';
import { MailSettings } from './settings.js';

const saleEvents = [SaleCompleted, SaleRefunded, SaleShipped];

function letterFor(
  event: EventOf<(typeof saleEvents)[number]>,
  purchase: Purchase,
  publicUrl: string,
): Letter {
  switch (event.name) {
    case 'sale.completed':
      return confirmation(purchase, publicUrl);
    case 'sale.refunded':
      return refundNote(purchase, money(event.payload.amount, purchase.sale.currency), publicUrl);
    case 'sale.shipped':
      return shipmentNote(purchase, event.payload.shipment, publicUrl);
  }
}

/** Mails shoppers about their sales and their passwords. */
export const mailModule: Module = defineModule({
  name: 'mail',
  settings: [MailSettings],
  provides: provideListener({
    name: 'mail',
    events: [...saleEvents, PasswordResetRequested],
    uses: {
      checkout: Checkout,
      signIn: ifProvided(CustomerSignIn),
      settings: MailSettings,
      web: WebSettings,
    },
    create({ checkout, signIn, settings, web: { publicUrl } }) {
      const send = createPostbox(settings);
      return async (event) => {
        if (event.name === 'customer.password-reset-requested') {
          const reset = await signIn?.issueResetToken(event.payload.customerId);
          if (reset) await send(event.id, resetNote(reset.email, reset.token, publicUrl));
          return;
        }
        // How to pay is checkout's to say, and is not in sale's event.
        const purchase = await checkout.get(event.payload.sale.id);
        // An anonymised sale has nobody to write to.
        if (purchase.sale.email !== '') await send(event.id, letterFor(event, purchase, publicUrl));
      };
    },
  }),
});
