import { call } from './routes.fixture.js';

const CARDS = '/api/admin/gift-cards';

/** The gift cards of a history. */
export function openWallet(world, { pick }) {
  const cards = [];
  const ask = (...given) => call(world.witness(), ...given);

  async function issue(issued = pick([400, 600, 600, 1000, 1500, 2500, 20_000]), currency) {
    let card;
    // A sale names a card only by the end of its code, so no two may share that.
    do card = await ask('post', CARDS, { body: { amount: issued, currency } });
    while (cards.some(({ lastFour }) => lastFour === card.lastFour));
    cards.push({ ...card, issued });
    return cards.at(-1);
  }

  return {
    cards,
    issue,
    /** What a checkout says to pay with these cards first. */
    payWith: (...some) => ({
      partPayments: some.map(({ code }) => ({ method: 'gift-card', input: { code } })),
    }),
    balances: async () => (await ask('get', CARDS, { query: { limit: 100 } })).items,
    ledgerOf: async ({ id }) => (await ask('get', `${CARDS}/:id`, { params: { id } })).ledger,
  };
}
