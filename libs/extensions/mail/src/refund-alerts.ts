import { Checkout, RefundDue, RefundFailed } from '@mortise/checkout';
import { provideListener } from '@mortise/events';
import type { Provision } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { owedOf } from '@mortise/sale';
import { WebSettings } from '@mortise/web-kit';
import { createPostbox } from './postbox.js';
import { MailSettings } from './settings.js';

/** Tells the merchant of money that waits for them. Like the admin, it writes in English. */
export const refundAlerts: Provision[] = provideListener({
  name: 'mail to the merchant',
  events: [RefundFailed, RefundDue],
  uses: { checkout: Checkout, settings: MailSettings, web: WebSettings },
  create({ checkout, settings, web }) {
    const send = createPostbox(settings);
    const to = settings.merchant || settings.from.replace(/^.*<|>$/g, '');
    return async (event) => {
      const { sale, amount, currency } = event.payload;
      // The merchant may have dealt with it already.
      if (owedOf((await checkout.get(sale.id)).sale) === 0) return;
      const shown = formatMoney(money(amount, currency));
      const news =
        event.name === 'refund.failed'
          ? `A refund of ${shown} for sale ${sale.number} has not reached the shopper: ${event.payload.reason}`
          : `Send ${shown} back to the shopper of sale ${sale.number}, and then confirm that you have.`;
      const text = `${news}\n\nThe sale's page: ${web.publicUrl}/admin/sales/${sale.id}\n`;
      await send(event.id, { to, subject: `Money is owed on sale ${sale.number}`, text });
    };
  },
});
