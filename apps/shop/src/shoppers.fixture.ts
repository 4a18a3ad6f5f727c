import { setTimeout } from 'node:timers/promises';
import { startFakeStripe } from '@mortise/fake-providers';
import { closeAfter } from '@mortise/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { checkOut, openShop, settingsFor } from './shop.fixture.js';

const SCARCE = 2;
const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 20 });

/**
 * Server processes under eight shoppers, who repeat a request until it has a clear answer. Half pay
 * through the fake Stripe. Each of the `rounds` puts a scarce product on sale for them to race for.
 */
export async function shopUnderLoad(url, { rounds, nodes = 1, settings }) {
  const stripe = closeAfter(await startFakeStripe());
  const scarce = Array.from({ length: rounds }, (_, round) => `rare-${round}`);
  const shop = await openShop(
    url,
    { mug: 1_000_000, jug: 1000, ...Object.fromEntries(scarce.map((handle) => [handle, SCARCE])) },
    {
      nodes,
      MORTISE_CHECKOUT_PROVIDER_TIMEOUT_SECONDS: '3',
      MORTISE_LOG_LEVEL: 'error',
      ...settingsFor('stripe', stripe),
      ...settings,
    },
  );
  const [acknowledged, codes] = [[], new Set()];
  let [round, turn, visits, isOpen, isOver] = [0, 0, 0, true, false];
  onTestFinished(() => void (isOver = true));

  async function persist(send) {
    for (; !isOver; await setTimeout(50)) {
      const server = shop.servers[turn++ % shop.servers.length];
      const answer = await send(server).catch(() => undefined);
      if (answer?.status >= 500) codes.add(answer.body.code);
      if (answer?.status < 500) return answer;
    }
    return {};
  }

  async function visit(number) {
    const lines = shop.lines(
      ['mug', 1 + (number % 3)],
      ...(number % 4 < 2 ? [[scarce[round], 1]] : []),
    );
    const basket = await persist(({ api }) =>
      api.post('/api/baskets', lines, { 'idempotency-key': `${number}` }),
    );
    if (isOver || basket.body.code === 'insufficient-stock') return;
    const paymentMethod = number % 2 ? 'stripe' : 'invoice';
    const { status, body } = await persist(({ api }) =>
      checkOut(api, basket.body, { paymentMethod }),
    );
    if (isOver) return;
    expect(status, JSON.stringify(body)).toBeLessThan(300);
    acknowledged.push(body);
    if (body.redirectUrl) stripe.pay(body.redirectUrl);
    for (const notification of stripe.takeNotifications()) {
      await persist(async ({ url: address }) => {
        const answer = await fetch(`${address}/api/payments/stripe/notifications`, {
          method: 'POST',
          ...notification,
        });
        return { status: answer.status, body: await answer.json() };
      });
    }
  }

  const shoppers = Promise.allSettled(
    Array.from({ length: 8 }, async () => {
      while (isOpen && !isOver) await visit(visits++);
    }),
  );

  /** Waits for a few more sales, so that a fault always hits a shop that is selling, and one that has recovered. */
  async function selling() {
    const wanted = acknowledged.length + 5;
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(wanted));
  }

  return {
    ...{ ...shop, codes },

    /** One more sale, which must succeed at the first try. */
    async buy({ api }, handle) {
      const basket = await api.post('/api/baskets', shop.lines([handle, 1]));
      const { status, body } = await checkOut(api, basket.body);
      expect([basket.status, status]).toEqual([201, 201]);
      acknowledged.push(body);
    },

    async suffer(fault) {
      for (; ; round++) {
        await selling();
        await fault(round);
        if (round === rounds - 1) break;
      }
      await selling();
      isOpen = false;
      expect((await shoppers).filter(({ reason }) => reason)).toEqual([]);
    },

    async expectSoundBooks() {
      const { api } = shop.servers[0];
      const asAdmin = async (path) =>
        (await api.get(path, undefined, { authorization: `Bearer ${shop.key}` })).body;
      const stored = [];
      for (let cursor = ''; cursor !== null;) {
        const page = await asAdmin(`/api/admin/sales?limit=100${cursor && `&cursor=${cursor}`}`);
        stored.push(...page.items.filter(({ status }) => status !== 'cancelled'));
        cursor = page.nextCursor;
      }
      const facts = (sales) =>
        sales.map(({ id, number, totals }) => `${number} ${id} ${totals.total}`).sort();
      expect(facts(stored), 'exactly the acknowledged sales').toEqual(facts(acknowledged));
      expect(stored.filter(({ status }) => status !== 'completed')).toEqual([]);

      const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);
      const byCard = sum(
        stored.map(({ payment, totals }) => (payment.method === 'stripe' ? totals.total : 0)),
      );
      expect(stripe.books(), "the provider's books").toMatchObject({
        charged: byCard,
        refunded: 0,
      });
      expect(sum(stored.map(({ paid }) => paid))).toBe(byCard);

      for (const [handle, id] of Object.entries(shop.ids)) {
        const sold = sum(
          stored.flatMap(({ lines }) =>
            lines.map((line) => (line.variantId === id ? line.quantity : 0)),
          ),
        );
        const { onHand, committed } = await asAdmin(`/api/admin/stock/${id}`);
        expect([handle, committed, sold <= onHand]).toEqual([handle, sold, true]);
      }
      expect([...codes]).not.toContain('internal-error');
      expect(await shop.mortise(['audit'])).toMatchObject({ status: 0 });
    },
  };
}
