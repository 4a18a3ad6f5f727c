import { createHash } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import { expect } from 'vitest';
import { CRASH } from './node.fixture.js';
import { openWorld } from './world.fixture.js';

const STEPS = 45;

function randomFrom(seed) {
  let drawn = 0;
  const below = (limit) =>
    createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32BE() % limit;
  return { below, pick: (items) => items[below(items.length || 1)] };
}

/** A refusal or a crash is part of the story. Any other error is a finding. */
function tolerated(error) {
  if (MortiseError.is(error)) return error.code;
  if (error.message === CRASH) return 'crash';
  throw error;
}

/** Plays one random history, then lets everything that was left open come to its end. */
export async function play(seed, url, story) {
  const { below, pick } = randomFrom(seed);
  const settings = { basket: { holdFrom: pick(['basket', 'checkout']) } };
  const world = await openWorld(url, { stock: { mug: 2 + below(6), jug: 1 + below(4) }, settings });
  const { providers, nodes, ids, clock } = world;
  const [baskets, purchases, post] = [[], [], []];
  const methods = ['stripe', 'stripe', 'paypal', 'paypal', 'instant'];
  const hosted = [providers.stripe, providers.paypal];
  const recent = (items) => pick(items.slice(-4));
  const line = () => ({ variantId: pick(ids), quantity: 1 + below(2) });

  /** `mustArrive` is for news that no look-up can replace, which a real provider sends until it is taken. */
  function collect(mustArrive = false) {
    for (const [method, provider] of Object.entries(providers)) {
      for (const event of provider.takeEvents())
        post.push({ method, event, mustArrive: mustArrive || method === 'instant' });
    }
  }
  async function deliver(node, letter) {
    await node.checkout.notify(letter.method, providers[letter.method].signed(letter.event));
    letter.hasArrived = true;
  }
  /** Results are kept in the order of asking, so that timing does not change later choices. */
  async function together(list, calls) {
    const results = await Promise.allSettled(calls);
    list.push(...results.flatMap(({ value }) => value ?? []));
    return results.map(({ reason }) => (reason ? tolerated(reason) : 'ok')).join();
  }
  const onSale = (act) => (node) =>
    purchases.length > 0 && act(node.checkout, recent(purchases).sale.id);

  // Each with its weight. `peer` is the other node, or the same one in a step that may crash.
  const actions = {
    open: [
      3,
      (node, peer) =>
        together(
          baskets,
          [node, peer].map(({ shopping }) => shopping.openBasket([line()])),
        ),
    ],
    scramble: [
      1,
      async (node, peer) => {
        const { variantId, available } = pick(await world.stock());
        const buy = async (one) => {
          const { id } = await one.shopping.openBasket([{ variantId, quantity: available || 1 }]);
          return world.submit(id, 'stripe', one);
        };
        return together(purchases, [node, peer, node, peer].map(buy));
      },
    ],
    edit: [
      1,
      (node) =>
        baskets.length > 0 &&
        node.shopping.setQuantity(recent(baskets).id, { ...line(), quantity: below(3) }),
    ],
    submit: [
      5,
      (node) =>
        baskets.length > 0 &&
        together(purchases, [world.submit(recent(baskets).id, pick(methods), node)]),
    ],
    rush: [
      2,
      (node, peer) =>
        together(
          purchases,
          baskets.slice(-4).flatMap(({ id }) => {
            const method = pick(methods);
            return [node, peer].map((one) => world.submit(id, method, one));
          }),
        ),
    ],
    pay: [
      6,
      () => {
        const { payment } = recent(purchases) ?? {};
        if (!payment?.redirectUrl) return;
        if (below(3) === 0) providers[payment.method].arrange(pick(['decline', 'delay']));
        providers[payment.method].pay(payment.redirectUrl);
      },
    ],
    return: [3, onSale((checkout, id) => checkout.refresh(id))],
    abandon: [2, onSale((checkout, id) => checkout.abandon(id))],
    cancel: [1, onSale((checkout, id) => checkout.cancel(id))],
    refund: [
      2,
      onSale((checkout, saleId) =>
        checkout.refund({
          saleId,
          amount: pick([500, 2500]),
          restock: below(2) === 0,
          key: `${below(3)}`,
        }),
      ),
    ],
    notify: [
      5,
      (node, peer) =>
        post.length > 0 &&
        together(
          [],
          [node, peer].map((one) => deliver(one, recent(post))),
        ),
    ],
    dashboard: [
      1,
      () => {
        const provider = pick(hosted);
        const { sale } = recent(purchases) ?? {};
        provider.refundInDashboard(
          provider.payments.find(({ returnUrl }) => returnUrl.endsWith(sale?.id))?.attemptId,
          500,
        );
        collect(true);
      },
    ],
    clear: [1, () => pick(hosted).clear(pick(['succeeds', 'succeeds', 'fails']))],
    health: [
      4,
      () => void (providers[pick(methods)].health = pick(['up', 'up', 'down', 'losing'])),
    ],
    wait: [
      4,
      (node) => (
        clock.advance(pick([5, 60, 60, 1000, 1900, 4000, 90_000])),
        node.checkout.reconcile()
      ),
    ],
  };
  const bag = Object.entries(actions).flatMap(([name, [weight]]) => Array(weight).fill(name));

  for (let step = 0; step < STEPS; step++) {
    const [name, index, mayCrash] = [step < 2 ? 'open' : pick(bag), below(2), below(5) === 0];
    if (mayCrash) nodes[index].fuse = below(30);
    const result = await (async () =>
      actions[name][1](nodes[index], nodes[mayCrash ? index : 1 - index]))().catch(tolerated);
    const hasCrashed = await world.restart(index);
    story.push(
      `${name}${typeof result === 'string' ? `: ${result}` : ''}${hasCrashed ? ' (crashed)' : ''}`,
    );
    collect();
    // A unit that two shoppers have been promised counts, whether or not both go on to pay.
    for (const { onHand, committed, ongoing } of await world.stock())
      expect(committed + ongoing, 'oversold').toBeLessThanOrEqual(onHand);
  }

  for (const provider of Object.values(providers)) provider.health = 'up';
  for (const letter of post.filter(({ mustArrive, hasArrived }) => mustArrive && !hasArrived))
    await deliver(nodes[0], letter);
  await settleDown(world);
  return world;
}

/** From here on the hosted providers' notifications are all lost, so the reconciler has to do it alone. */
export async function settleDown(world) {
  for (let round = 0; round < 3; round++) {
    await world.wait(3700);
    for (const provider of [world.providers.stripe, world.providers.paypal])
      provider.clear('succeeds');
    await world.notify('instant');
  }
  await world.wait(3700);
}
