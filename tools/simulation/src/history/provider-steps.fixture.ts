import { booksOf } from '../books.fixture.js';
import { outcomeOf } from './outcome.fixture.js';

/** What the providers, their banks and the clock do. */
export function providerSteps({ world, dice, post, model }) {
  const { pick, recent } = dice;
  const { providers, clock } = world;
  const hosted = { stripe: providers.stripe, paypal: providers.paypal };

  /** A change at the provider of a purchase, which the shop can learn of only by its notification. */
  const unasked =
    (change) =>
    async ({ purchase }) => {
      const provider = hosted[purchase?.payment.method];
      if (!provider) return;
      post.collect();
      const told = await change(provider, booksOf(providers, purchase.sale.id), purchase.sale.id);
      post.collect({ mustArrive: true });
      return told;
    };

  return {
    async notify({ node, peer }) {
      post.collect();
      if (post.letters.length === 0) return;
      const deliver = (one) => outcomeOf(() => post.deliver(one, recent(post.letters)));
      return (await Promise.all([node, peer].map(deliver))).join();
    },

    dashboard: unasked((provider, { payments: [payment] }, saleId) => {
      const amount = pick([500, 500, payment?.amount]);
      // The provider knows nothing of money sent by hand, so this could be more than was paid.
      if (model.of(saleId).confirmed === 0) provider.refundInDashboard(payment?.attemptId, amount);
    }),

    /** A bank sends back a refund that had succeeded. Only Stripe then asks for other details. */
    bounce: unasked(async (provider, { refunds }, saleId) => {
      const refund = pick(
        refunds.filter(({ state }) => ['succeeded', 'requires_action'].includes(state)),
      );
      if (!refund) return;
      const state =
        refund.state === 'requires_action'
          ? pick(['succeeded', 'failed'])
          : pick(['failed', provider === providers.stripe ? 'requires_action' : 'failed']);
      const known = (await world.witness().checkout.get(saleId)).refunds;
      if (known.some((one) => one.reference === refund.id && one.state === 'succeeded'))
        model.of(saleId).bounced.add(refund.id);
      provider.changeRefund(refund.id, state);
      return `${refund.amount} ${state}`;
    }),

    clear: () => pick(Object.values(hosted)).clear(pick(['succeeds', 'succeeds', 'fails'])),

    health() {
      const method = pick(['stripe', 'stripe', 'paypal', 'paypal', 'instant']);
      providers[method].health = pick(['up', 'up', 'down', 'losing']);
      return `${method} ${providers[method].health}`;
    },

    recover: () => Object.values(providers).forEach((provider) => provider.recover()),

    /** Only as much time as can pass while a call waits for its answer. */
    async reconcile({ node }) {
      clock.advance(30);
      await node.checkout.reconcile();
    },

    async wait({ node }) {
      clock.advance(pick([5, 60, 60, 1000, 1900, 4000, 90_000]));
      await node.checkout.reconcile();
    },
  };
}
