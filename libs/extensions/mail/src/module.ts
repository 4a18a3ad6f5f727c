import { Checkout, type Purchase } from '@mortise/checkout';
import { CustomerSignIn, PasswordResetRequested } from '@mortise/customer';
import { provideListener, type EventOf } from '@mortise/events';
import { SaleShipped } from '@mortise/fulfilment';
import { Clock, defineModule, ifProvided, type Module } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { SaleCompleted, SaleRefunded } from '@mortise/sale';
import { Translations, WebSettings, provideTranslations, translatorFor } from '@mortise/web-kit';
import { german } from './german.js';
import { confirmation, refundNote, resetNote, shipmentNote, type Voice } from './letters.js';
import { createPostbox, type Letter } from './postbox.js';
import { refundAlerts } from './refund-alerts.js';
import { MailSettings } from './settings.js';

const saleEvents = [SaleCompleted, SaleRefunded, SaleShipped];

function letterFor(
  event: EventOf<(typeof saleEvents)[number]>,
  purchase: Purchase,
  voice: Voice,
): Letter {
  switch (event.name) {
    case 'sale.completed':
      return confirmation(purchase, voice);
    case 'sale.refunded':
      return refundNote(purchase, money(event.payload.amount, purchase.sale.currency), voice);
    case 'sale.shipped':
      return shipmentNote(purchase, event.payload.shipment, voice);
  }
}

/** Mails shoppers about their sales and their passwords, and the merchant about money owed. */
export const mailModule: Module = defineModule({
  name: 'mail',
  settings: [MailSettings],
  provides: [
    provideTranslations('de', german),
    ...refundAlerts,
    ...provideListener({
      name: 'mail',
      events: [...saleEvents, PasswordResetRequested],
      uses: {
        checkout: Checkout,
        signIn: ifProvided(CustomerSignIn),
        settings: MailSettings,
        web: WebSettings,
        clock: Clock,
        translations: Translations,
      },
      create({
        checkout,
        signIn,
        settings,
        clock,
        translations,
        web: {
          publicUrl,
          locales: [locale = 'en-US'],
        },
      }) {
        const voice: Voice = {
          publicUrl,
          t: translatorFor(locale, translations),
          money: (amount) => formatMoney(amount, locale),
          day: (when) =>
            when.toLocaleDateString(locale, { dateStyle: 'long', timeZone: clock.timeZone }),
        };
        const send = createPostbox(settings);
        return async (event) => {
          if (event.name === 'customer.password-reset-requested') {
            const reset = await signIn?.issueResetToken(event.payload.customerId);
            if (reset) await send(event.id, resetNote(reset.email, reset.token, voice));
            return;
          }
          // How to pay is checkout's to say, and is not in sale's event.
          const purchase = await checkout.get(event.payload.sale.id);
          // An anonymised sale has nobody to write to.
          if (purchase.sale.email !== '') await send(event.id, letterFor(event, purchase, voice));
        };
      },
    }),
  ],
});
