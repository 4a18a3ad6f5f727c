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
import { money as moneyOf } from '@mortise/money';
import { SaleCompleted, outstandingOf, owedOf, unshippedUnitsOf, type Sale } from '@mortise/sale';
import type { Line, Paragraph } from './letter.js';
import { createPost, postNeeds } from './post.js';
import { billOf, particularsOf } from './sale-summary.js';
import { MailSettings, hasMerchant, merchantOf } from './settings.js';
import { createVoices, voiceNeeds, type Voice } from './voice.js';

const events = [SaleCompleted, RefundFailed, RefundDue, DisputeOpened, DisputeWon, DisputeLost];

/** Tells the merchant of each order and of money that needs them, in the shop's first language. */
export const merchantAlerts: Provision[] = provideListener({
  name: 'mail to the merchant',
  events,
  channels: {
    settings: MailSettings,
    of: (settings, name) =>
      name !== SaleCompleted.name || (settings.orders && hasMerchant(settings)) ? [''] : [],
  },
  uses: { ...postNeeds, ...voiceNeeds, checkout: Checkout },
  create(needs) {
    const { checkout, settings } = needs;
    const [post, voice] = [createPost(needs), createVoices(needs)()];
    const { t, locale, publicUrl } = voice;
    return async (event) => {
      const { id } = event.payload.sale;
      const purchase = await checkout.get(id);
      const { sale } = purchase;
      const isAboutDebt = event.name === 'refund.failed' || event.name === 'refund.due';
      // The merchant may have dealt with it already.
      if (isAboutDebt && owedOf(sale) === 0) return;
      const [subject, ...news] = wordsFor(event, sale, voice);
      const url = `${publicUrl}/admin/sales/${id}`;
      const paragraphs: Paragraph[] = [
        [news.filter(Boolean).join(' ')],
        [{ kind: 'link', label: t("The sale's page"), url, isMain: true }],
        ...billOf(purchase, voice),
      ];
      // The shopper's letter about the same event has the event's own id.
      const [letterId, to] = [`${event.id}_merchant`, merchantOf(settings)];
      if (sale.email === '') return post(letterId, { to, locale, subject, paragraphs });

      // The letter holds what the shopper typed, so their erasure must find its file.
      const isErased = async (): Promise<boolean> => (await checkout.get(id)).sale.email === '';
      const email: Line = { kind: 'address', label: t('E-mail address'), lines: [sale.email] };
      paragraphs.push([email], ...particularsOf(purchase, voice));
      await post(letterId, { to, locale, subject, paragraphs }, { id, isErased });
    };
  },
});

/** The advice is for the sale as it stands when the letter is written. */
function wordsFor(
  event: EventOf<(typeof events)[number]>,
  sale: Sale,
  voice: Voice,
): [subject: string, ...sentences: (string | false)[]] {
  const { t, money, day } = voice;
  const { number } = sale;
  if (event.name === 'sale.completed') {
    const amount = money(sale.totals.total);
    return [t('New order {number}: {amount}', { number, amount }), stateOf(sale, voice)];
  }
  const about = { number, amount: money(moneyOf(event.payload.amount, event.payload.currency)) };
  const isToShip = unshippedUnitsOf(sale).length > 0;
  switch (event.name) {
    case 'refund.failed':
      return [
        t('Money is owed on sale {number}', about),
        t('A refund of {amount} for sale {number} has not reached the shopper:', about),
        event.payload.reason,
      ];
    case 'refund.due':
      return [
        t('Money is owed on sale {number}', about),
        t(
          'Send {amount} back to the shopper of sale {number}, and then confirm that you have.',
          about,
        ),
      ];
    case 'dispute.opened': {
      const { inquiry, reason, respondBy } = event.payload;
      const caused = { ...about, cause: reason ? ` (${reason})` : '' };
      return [
        t('Sale {number} is disputed', about),
        inquiry
          ? t('An inquiry about {amount} of sale {number} has been opened{cause}.', caused)
          : t('A dispute about {amount} of sale {number} has been opened{cause}.', caused),
        isToShip && t('Nothing more is shipped for now.'),
        respondBy
          ? t("Answer it in the payment provider's dashboard by {day}.", {
              day: day(new Date(respondBy)),
            })
          : t("Answer it in the payment provider's dashboard."),
      ];
    }
    case 'dispute.won':
      return [
        t('The dispute of sale {number} is won', about),
        t('The dispute about {amount} of sale {number} is closed.', about),
        moneyAfterWin(sale, voice),
        isToShip && t('Goods are still to ship.'),
      ];
    case 'dispute.lost':
      return [
        t('The dispute of sale {number} is lost', about),
        t('{amount} of sale {number} has been charged back. Do not refund it again.', about),
        isToShip && t('Cancel what has not shipped, or choose to ship it anyway.'),
      ];
  }
}

function stateOf(sale: Sale, { t, money }: Voice): string {
  if (sale.state.status === 'cancelled') return t('The order has been cancelled since.');
  const due = moneyOf(outstandingOf(sale), sale.currency);
  return due.amount > 0
    ? t('The order is not paid yet: {amount} is due.', { amount: money(due) })
    : t('Nothing is left to pay.');
}

function moneyAfterWin(sale: Sale, { t, money }: Voice): string {
  const { paid, refunded, currency } = sale;
  const owed = moneyOf(owedOf(sale), currency);
  if (owed.amount > 0) return t('The shopper is still owed {amount}.', { amount: money(owed) });
  if (refunded.amount === 0) return t('You keep the money.');
  if (refunded.amount >= paid.amount) return t('The sale has been refunded in full.');
  return t('Nothing goes back beyond the {amount} that has been refunded.', {
    amount: money(refunded),
  });
}
