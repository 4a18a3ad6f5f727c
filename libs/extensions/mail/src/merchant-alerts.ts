import {
  Checkout,
  DisputeLost,
  DisputeOpened,
  DisputeWon,
  RefundDue,
  RefundFailed,
} from '@mortise/checkout';
import { provideListener, type EventOf } from '@mortise/events';
import type { Provision } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { owedOf, unshippedUnitsOf, type Sale } from '@mortise/sale';
import { WebSettings } from '@mortise/web-kit';
import { createPostbox } from './postbox.js';
import { billOf, particularsOf, textOf } from './sale-summary.js';
import { MailSettings } from './settings.js';
import { english } from './voice.js';

const events = [RefundFailed, RefundDue, DisputeOpened, DisputeWon, DisputeLost];

/** Tells the merchant of money that needs them. Like the admin, it writes in English. */
export const merchantAlerts: Provision[] = provideListener({
  name: 'mail to the merchant',
  events,
  uses: { checkout: Checkout, settings: MailSettings, web: WebSettings },
  create({ checkout, settings, web }) {
    const send = createPostbox(settings);
    const to = settings.merchant || settings.from.replace(/^.*<|>$/g, '');
    return async (event) => {
      const { id } = event.payload.sale;
      const purchase = await checkout.get(id);
      const { sale } = purchase;
      const isAboutDebt = event.name === 'refund.failed' || event.name === 'refund.due';
      // The merchant may have dealt with it already.
      if (isAboutDebt && owedOf(sale) === 0) return;
      const [subject, news] = wordsFor(event, sale);
      const opening = [[news], [`The sale's page: ${web.publicUrl}/admin/sales/${id}`]];
      const paragraphs = [...opening, ...billOf(purchase, english)];
      if (sale.email === '') return send(event.id, { to, subject, text: textOf(paragraphs) });

      // The letter holds what the shopper typed, so their erasure must find its file.
      const isErased = async (): Promise<boolean> => (await checkout.get(id)).sale.email === '';
      const text = textOf([...paragraphs, ...particularsOf(purchase, english)]);
      await send(event.id, { to, subject, text }, { id, isErased });
    };
  },
});

/** The advice is for the sale as it stands when the letter is written. */
function wordsFor(
  event: EventOf<(typeof events)[number]>,
  sale: Sale,
): [subject: string, news: string] {
  const { amount, currency } = event.payload;
  const ifToShip = (advice: string): string => (unshippedUnitsOf(sale).length > 0 ? advice : '');
  const [shown, number] = [formatMoney(money(amount, currency)), sale.number];
  switch (event.name) {
    case 'refund.failed':
      return [
        `Money is owed on sale ${number}`,
        `A refund of ${shown} for sale ${number} has not reached the shopper: ${event.payload.reason}`,
      ];
    case 'refund.due':
      return [
        `Money is owed on sale ${number}`,
        `Send ${shown} back to the shopper of sale ${number}, and then confirm that you have.`,
      ];
    case 'dispute.opened': {
      const { inquiry, reason, respondBy } = event.payload;
      const kind = inquiry ? 'An inquiry' : 'A dispute';
      const cause = reason ? ` (${reason})` : '';
      const deadline = respondBy ? ` by ${respondBy.slice(0, 10)}` : '';
      return [
        `Sale ${number} is disputed`,
        `${kind} about ${shown} of sale ${number} has been opened${cause}.${ifToShip(' Nothing more is shipped for now.')} Answer it in the payment provider's dashboard${deadline}.`,
      ];
    }
    case 'dispute.won':
      return [
        `The dispute of sale ${number} is won`,
        `The dispute about ${shown} of sale ${number} is closed${moneyAfterWin(sale)}${ifToShip(' Goods are still to ship.')}`,
      ];
    case 'dispute.lost':
      return [
        `The dispute of sale ${number} is lost`,
        `${shown} of sale ${number} has been charged back. Do not refund it again.${ifToShip(' Cancel what has not shipped, or choose to ship it anyway.')}`,
      ];
  }
}

function moneyAfterWin(sale: Sale): string {
  const { paid, refunded, currency } = sale;
  const owed = owedOf(sale);
  if (owed > 0) return `. The shopper is still owed ${formatMoney(money(owed, currency))}.`;
  if (refunded.amount === 0) return ', and you keep the money.';
  if (refunded.amount >= paid.amount) return '. The sale has been refunded in full.';
  return `. Nothing goes back beyond the ${formatMoney(refunded)} that has been refunded.`;
}
