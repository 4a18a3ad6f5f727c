import { Checkout } from '@mortise/checkout';
import { provideListener } from '@mortise/events';
import { defineModule, type Module } from '@mortise/modules';
import { money } from '@mortise/money';
import { SaleCompleted, SaleRefunded } from '@mortise/sale';
import { WebSettings } from '@mortise/web-kit';
import { confirmation, refundNote } from './letters.js';
import { createPostbox } from './postbox.js';
import { MailSettings } from './settings.js';

/** Mails shoppers about their sales. */
export const mailModule: Module = defineModule({
  name: 'mail',
  settings: [MailSettings],
  provides: provideListener({
    name: 'mail',
    events: [SaleCompleted, SaleRefunded],
    uses: { checkout: Checkout, settings: MailSettings, web: WebSettings },
    create({ checkout, settings, web: { publicUrl } }) {
      const send = createPostbox(settings);
      return async (event) => {
        // How to pay is checkout's to say, and is not in sale's event.
        const purchase = await checkout.get(event.payload.sale.id);
        await send(
          event.id,
          event.name === 'sale.completed'
            ? confirmation(purchase, publicUrl)
            : refundNote(purchase, money(event.payload.amount, purchase.sale.currency), publicUrl),
        );
      };
    },
  }),
});
