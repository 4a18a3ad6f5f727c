import { awaitingMerchantOf } from '@mortise/checkout';
import { booksOf } from '../books.fixture.js';
import { outcomeOf } from './outcome.fixture.js';

const calls = {
  ship: ({ fulfilment }, saleId, terms) => fulfilment.ship({ saleId, ...terms }),
  takeBack: ({ fulfilment }, saleId, terms) => fulfilment.receiveReturn({ saleId, ...terms }),
  refund: ({ checkout }, saleId, terms) => checkout.refund({ saleId, ...terms }),
  cancel: ({ checkout }, saleId) => checkout.cancel(saleId),
  cancelRest: ({ fulfilment }, saleId) => fulfilment.cancelRest(saleId),
  collect: ({ checkout }, saleId, { amount }) => checkout.recordPayment(saleId, amount),
  payOwed: ({ moneyOwed }, saleId) => moneyOwed.pay(saleId),
  confirm: ({ moneyOwed }, saleId, { expected }) => moneyOwed.confirm(saleId, expected),
  waive: ({ moneyOwed }, saleId, { expected }) => moneyOwed.waive(saleId, expected),
};

/** Gives the shop orders, and tells the model what was asked, when, and what the answer was. */
export function merchantOf(world, model) {
  const underWay = new Set();
  let tick = 0;

  async function ask(node, saleId, kind, terms = {}) {
    const order = { kind, terms, from: ++tick };
    underWay.add(order);
    order.outcome = await outcomeOf(async () => {
      order.answer = await calls[kind](node, saleId, terms);
    });
    underWay.delete(order);
    order.to ??= ++tick;
    order.paymentState = booksOf(world.providers, saleId).payments[0]?.state;
    model.of(saleId).orders.push(order);
    const shown = JSON.stringify(terms, (key, value) =>
      ['variantId', 'lineId'].includes(key) ? (model.nameOf(value) ?? 'named plate') : value,
    );
    return `${kind} ${shown} ${order.outcome}`;
  }

  return {
    ask,

    /** Confirms or waives the sum that is on the screen. The shop must refuse if it has changed meanwhile. */
    async settle(nodes, saleId, kind) {
      // No shop can stop a merchant from paying both by hand and in the provider's dashboard.
      const { refunds } = booksOf(world.providers, saleId);
      if (kind === 'confirm' && refunds.some(({ label }) => !label)) return 'not needed';
      const expected = awaitingMerchantOf(await world.witness().checkout.get(saleId));
      const told = await Promise.all(nodes.map((node) => ask(node, saleId, kind, { expected })));
      const amount = expected * told.filter((outcome) => outcome.endsWith(' ok')).length;
      model.of(saleId)[kind === 'confirm' ? 'confirmed' : 'waived'] += amount;
      return `${told.join(' & ')} (${amount})`;
    },

    /** A refund that has got as far as its provider has moved its units, whatever happens next. */
    reachedProvider() {
      for (const order of underWay)
        if (order.kind === 'refund' || order.kind === 'takeBack') order.to = ++tick;
    },
  };
}
