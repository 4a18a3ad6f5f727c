import { dayOf } from '@mortise/modules';
import { money } from '@mortise/money';
import type { PartPaymentMethod } from '@mortise/payment-method';
import { createLedger } from '../ledger/ledger.js';
import { createCardStore } from './card-store.js';
import { expiryAfterReturn, refusalOf } from './card.js';
import { createCards, type CardsNeeds } from './cards.js';
import { MAX_TYPED } from './code.js';

/** Makes the method `gift-card`. */
export function createCardMethod(needs: CardsNeeds): PartPaymentMethod {
  const { database, clock } = needs;
  const shopCurrency = needs.money.currency;
  const [cards, store, ledger] = [
    createCards(needs),
    createCardStore(database),
    createLedger(needs),
  ];

  return {
    id: 'gift-card',
    label: 'Gift card',
    inputs: [
      { name: 'code', label: 'Gift card code', maxLength: MAX_TYPED, required: true, secret: true },
    ],

    isOffered: () => store.hasAny(),

    // An empty card is found too, since the repeat of a checkout that emptied it must still succeed.
    async lookUp({ code = '' }, { client, currency = shopCurrency }) {
      const card = await cards.withCode(code, client);
      const refusal = refusalOf(card, dayOf(clock), currency);
      if (refusal) throw refusal;
      return { account: card.id, label: `Gift card ending in ${card.lastFour}` };
    },

    async balanceOf(account, { currency = shopCurrency }) {
      const card = await store.find('id', account);
      return card && !refusalOf(card, dayOf(clock), currency) ? card.balance : money(0, currency);
    },

    take: (part, most) =>
      ledger.holding(part.account, async () => {
        const card = await store.find('id', part.account);
        const canPay = card && !refusalOf(card, dayOf(clock), most.currency);
        return canPay ? ledger.take(part, most) : money(0, most.currency);
      }),

    // A disabled card stays so, because its code may have been stolen. The money waits on it for staff.
    giveBack: (part, amount, cause) =>
      ledger.holding(part.account, async () => {
        await ledger.giveBack(part, amount, cause);
        const card = await store.find('id', part.account);
        const expiresOn = expiryAfterReturn(card?.expiresOn ?? null, dayOf(clock), cause);
        if (card && expiresOn !== card.expiresOn)
          await store.update(card.id, { ...card, expiresOn });
      }),
  };
}
