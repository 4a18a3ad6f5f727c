// The rules for part payments in docs/part-payments.md, without any of the shop's code.
import { expect } from 'vitest';
import { totalOf } from '../books.fixture.js';

const isOf = (card) => (entry) => entry.label?.endsWith(card.lastFour);

/** What a sale says that it has of a card. A share that the merchant sent by hand never went back to the card. */
function heldBy({ partPayments = [] }, card) {
  const parts = partPayments.filter(isOf(card));
  return (
    totalOf(parts.map(({ amount }) => amount)) - totalOf(parts.map(({ returned }) => returned))
  );
}

/** Each card's balance and what sales hold of it add up to what was issued, at every moment. */
export async function checkCards(wallet, purchases) {
  const balances = await wallet.balances();
  for (const card of wallet.cards) {
    const { balance } = balances.find(({ id }) => id === card.id);
    const held = purchases.reduce((all, purchase) => all + heldBy(purchase, card), 0);
    expect(balance, 'a card was overspent').toBeGreaterThanOrEqual(0);
    expect(balance + held, "a card's money appeared or vanished").toBe(card.issued);
    for (const purchase of purchases.filter(({ sale }) => sale.state.cause === 'unpaid'))
      expect(
        heldBy(purchase, card),
        `an unpaid sale kept a card's money: ${purchase.sale.number}`,
      ).toBe(0);
  }
}

/** Reads the cards' own ledgers, and answers with a function that gives a purchase's cards in the order in which they paid. */
export async function readLedgers(wallet) {
  const entries = [];
  for (const card of wallet.cards) {
    let left = 0;
    for (const entry of await wallet.ledgerOf(card))
      entries.push({ ...entry, card, left: (left += entry.amount) });
  }
  return ({ sale, partPayments = [] }) => {
    const own = entries.filter(({ saleNumber }) => saleNumber === sale.number);
    const entered = (kind, card) =>
      totalOf(own.filter((one) => one.kind === kind && one.card === card));
    return own
      .filter(({ kind }) => kind === 'payment')
      .map(({ card, amount, left }) => ({
        ...{ taken: -amount, left, place: partPayments.findIndex(isOf(card)) },
        currency: card.currency,
        paid: -amount - entered('release', card),
        refunded: entered('refund', card),
      }))
      .sort((one, other) => one.place - other.place);
  };
}

/** The sum of one figure over a purchase's cards. */
export const sumOf = (cards, figure) => cards.reduce((all, card) => all + card[figure], 0);

/** A card pays all that it can. Refunds go first to the method that took the rest, and then to the cards from last to first. */
export function judgeCards({ sale, record, books, cards }) {
  const about = (rule) => `${rule}: ${sale.number}`;
  const [{ total }] = record.accounts;
  const isCovered = sumOf(cards, 'taken') === total;
  for (const { left } of isCovered ? cards.slice(0, -1) : cards)
    expect(left, about('a card paid less than it could')).toBe(0);
  for (const { paid, refunded } of cards)
    expect(refunded, about('a card had back more than it paid')).toBeLessThanOrEqual(paid);

  // A refund takes its turn when it is stored, so one that fails or is waived leaves a gap before later ones.
  const isReopened = books.refunds.some(({ state }) => state !== 'succeeded');
  if (books.hasFailedRefund || isReopened || record.waived > 0) return;
  // An invoice that is paid after a refund had nothing to give at the time.
  const first = record.past.findIndex(({ kind }) => !['ship', 'collect'].includes(kind));
  if (
    first >= 0 &&
    record.past.slice(Math.max(0, first - 1)).some(({ kind }) => kind === 'collect')
  )
    return;

  // What the merchant confirms is sent by hand, whoever's share it was, and a waiting transfer has had its turn.
  const byMethod = sale.paid.amount - sumOf(cards, 'paid');
  const back = sale.refunded.amount;
  const beyond = (amount) => Math.max(0, amount - byMethod);
  const toCards = sumOf(cards, 'refunded');
  const rule = about('a refund went to the wrong payer');
  expect(toCards, rule).toBeLessThanOrEqual(beyond(back + sale.owed.amount));
  expect(toCards + record.confirmed, rule).toBeGreaterThanOrEqual(beyond(back));
  if (record.confirmed > 0) return;
  let left = toCards;
  for (const { paid, refunded } of cards.toReversed()) {
    expect(refunded, rule).toBe(Math.min(left, paid));
    left -= refunded;
  }
}
