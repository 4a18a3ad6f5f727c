import { withMethod } from '../books.fixture.js';
import { outcomeOf } from './outcome.fixture.js';

const METHODS = ['stripe', 'stripe', 'stripe', 'paypal', 'paypal', 'instant', 'invoice'];

/** What shoppers do. `peer` is the other node, or the same one in a step that may crash. */
export function shopperSteps({ world, dice, purchases, wallet, spread }) {
  const { below, pick, recent, oneIn } = dice;
  const [mug, jug, plate, set] = world.ids;
  const baskets = [];
  const line = () => ({ variantId: pick([mug, mug, jug, jug, set]), quantity: 1 + below(2) });

  const submit = (id, method, node, more) =>
    world.submit(id, method, node, { ...spread.addressFor(id), ...more }).then(withMethod);
  /** Some shoppers name cards first, which others may be using or may have emptied. */
  const someCards = () =>
    wallet.payWith(...Array.from({ length: pick([0, 0, 0, 0, 1, 2]) }, () => recent(wallet.cards)));

  /** Results are kept in the order of asking, so that timing does not change later choices. */
  async function together(list, calls) {
    const results = [];
    const outcomes = await Promise.all(
      calls.map((call, index) => outcomeOf(async () => (results[index] = await call))),
    );
    list.push(...results.filter(Boolean));
    return outcomes.join();
  }

  function pay({ payment }) {
    if (payment.redirectUrl) world.providers[payment.method].pay(payment.redirectUrl);
  }

  return {
    open: ({ node, peer }) =>
      together(
        baskets,
        [node, peer].map((one) => spread.open(one, [line()])),
      ),

    /** Each shopper wants all that is left, of a loose part or of the set that it may be in. */
    async scramble({ node, peer }) {
      const stock = await world.stock();
      const [loose, sets] = [pick(stock.slice(0, 2)), stock.at(-1)];
      const buy = async (one) => {
        const { variantId, available } = oneIn(3) ? sets : loose;
        const { id } = await spread.open(one, [
          { variantId, quantity: Math.min(available, variantId === set ? 3 : Infinity) || 1 },
        ]);
        return submit(id, 'stripe', one);
      };
      return together(purchases, [node, peer, node, peer].map(buy));
    },

    issue: async () =>
      `a card of ${(await wallet.issue(undefined, spread.market().currency)).issued}`,

    /** Three shoppers spend a new card at once. Some name an older one too, before or after it. */
    async shareCard({ node, peer }) {
      const market = spread.market();
      const [older, card] = [recent(wallet.cards), await wallet.issue(undefined, market.currency)];
      const buy = async (one) => {
        const [method, cards] = [
          pick([...METHODS, '']),
          pick([[card], [card, older], [older, card]]),
        ];
        const { id } = await spread.open(one, [{ variantId: plate, quantity: 1 }], market);
        return submit(id, method, one, wallet.payWith(...cards));
      };
      return together(purchases, [node, peer, node].map(buy));
    },

    edit: ({ node }) =>
      baskets.length > 0 &&
      node.shopping.setQuantity(recent(baskets).id, { ...line(), quantity: below(3) }),

    /** A shopper changes the market in one tab, and now and then orders in another at that moment. */
    move({ node, peer }) {
      if (baskets.length === 0) return;
      const { id } = recent(baskets);
      const orders = oneIn(2) ? [submit(id, pick(METHODS), peer)] : [];
      return together(purchases, [spread.move(node, id), ...orders]);
    },

    submit: ({ node }) =>
      baskets.length > 0 &&
      together(purchases, [submit(recent(baskets).id, pick(METHODS), node, someCards())]),

    rush: ({ node, peer }) =>
      together(
        purchases,
        baskets.slice(-4).flatMap(({ id }) => {
          const [method, cards] = [pick(METHODS), someCards()];
          return [node, peer].map((one) => submit(id, method, one, cards));
        }),
      ),

    /** A larger order, which is usually paid at once, so that the merchant has something to work on. */
    async buy({ node }) {
      const lines = [{ variantId: plate, quantity: 1 + below(4) }];
      if (oneIn(2)) {
        const named = { variantId: plate, quantity: 1 + below(2), fields: { name: 'Ann' } };
        lines.splice(below(2), 0, named);
      }
      const { variantId, available } = pick(
        (await world.stock()).filter((one) => one.variantId !== plate),
      );
      if (available > 0) lines.push({ variantId, quantity: 1 + below(Math.min(available, 2)) });
      const market = spread.market();
      const { id } = await spread.open(node, lines, market);
      const cards = [];
      for (let left = pick([0, 0, 0, 1, 1, 2]); left > 0; left--)
        cards.push(await wallet.issue(undefined, market.currency));
      const purchase = await submit(
        id,
        pick([...METHODS, 'invoice']),
        node,
        wallet.payWith(...cards),
      );
      purchases.push(purchase);
      if (oneIn(5)) return;
      pay(purchase);
      await node.checkout.refresh(purchase.sale.id);
    },

    pay({ purchase }) {
      if (!purchase?.payment.redirectUrl) return;
      if (oneIn(3)) world.providers[purchase.payment.method].arrange(pick(['decline', 'delay']));
      pay(purchase);
    },

    /** The shop gives a sale up while it cannot reach the provider, and then the shopper pays the rest after all. */
    async payLate({ node }) {
      const { stripe } = world.providers;
      const market = spread.market();
      const cards = wallet.payWith(await wallet.issue(600, market.currency));
      const { id } = await spread.open(node, [{ variantId: plate, quantity: 1 }], market);
      stripe.recover();
      const purchase = await submit(id, 'stripe', node, cards);
      purchases.push(purchase);
      stripe.health = 'down';
      for (const seconds of [1800, 1800, 900]) {
        world.clock.advance(seconds);
        await node.checkout.reconcile();
      }
      stripe.recover();
      pay(purchase);
    },

    comeBack: ({ node, purchase }) => purchase && node.checkout.refresh(purchase.sale.id),
    abandon: ({ node, purchase }) => purchase && node.checkout.abandon(purchase.sale.id),
  };
}
