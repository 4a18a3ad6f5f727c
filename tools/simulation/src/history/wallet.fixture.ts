const CARDS = '/api/admin/gift-cards';

/** Staff reach cards only through their routes. A node has no server, so this calls a route's handler. */
function call({ apiRoutes }, verb, path, request) {
  const handlers = new Map();
  const adder = (name) => (url, _options, handler) => handlers.set(`${name} ${url}`, handler);
  const api = new Proxy({}, { get: (_, name) => adder(name) });
  for (const routes of apiRoutes) routes.register(api);
  const reply = { code: () => reply, header: () => reply };
  return handlers.get(`${verb} ${path}`)(request, reply);
}

/** The gift cards of a history. */
export function openWallet(world, { pick }) {
  const cards = [];
  const ask = (...given) => call(world.witness(), ...given);

  async function issue(issued = pick([400, 600, 600, 1000, 1500, 2500, 20_000])) {
    let card;
    // A sale names a card only by the end of its code, so no two may share that.
    do card = await ask('post', CARDS, { body: { amount: issued } });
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
