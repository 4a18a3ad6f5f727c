import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { afterEach, describe, expect, it } from 'vitest';
import { CRASH } from './node.fixture.js';
import { openWorld } from './world.fixture.js';

const completed = { state: { status: 'completed' }, paymentStatus: 'paid' };
const cases = databases.flatMap((database) =>
  ['stripe', 'paypal'].map((method) => ({ ...database, method })),
);

describe.each(cases)('$method on $name', ({ newUrl, method }) => {
  let world, provider, mayFailAudit;
  const other = method === 'stripe' ? 'paypal' : 'stripe';

  /** A basket that has been submitted, with the shopper on the provider's page. */
  async function begin({ quantity = 1, ...options } = {}) {
    world = await openWorld(await newUrl(), options);
    [provider, mayFailAudit] = [world.providers[method], false];
    const basketId = await world.basket(quantity);
    const { sale, payment } = await world.submit(basketId, method);
    return {
      basketId,
      id: sale.id,
      pay: () => provider.pay(payment.redirectUrl),
      checkout: world.nodes[0].checkout,
    };
  }

  async function paid(options) {
    const begun = await begin(options);
    begun.pay();
    await world.notify(method);
    return {
      ...begun,
      refund: (amount, more, node = 0) =>
        world.nodes[node].checkout.refund({ saleId: begun.id, amount, ...more }),
    };
  }

  /** The provider is out of reach when the sale is given up, so its page stays open. */
  async function whileDown(action) {
    provider.health = 'down';
    await action();
    provider.health = 'up';
  }

  afterEach(async () => {
    if (!mayFailAudit) expect(await world.audit()).toEqual([]);
  });

  it('ten submits at once make one sale and one payment', async () => {
    await begin({ price: 4000 });
    const basketId = await world.basket();
    const all = await Promise.all(
      Array.from({ length: 10 }, (_, n) => world.submit(basketId, method, world.nodes[n % 2])),
    );
    expect(new Set(all.map(({ sale, payment }) => sale.id + payment.redirectUrl)).size).toBe(1);
    provider.pay(all[0].payment.redirectUrl);
    await world.notify(method);
    expect(world.books(all[0].sale.id)).toEqual({ opened: 1, charged: 4000, refunds: [] });
    expect((await world.stock())[0].committed).toBe(1);
  });

  it('a second way to pay closes the first', async () => {
    const { basketId, pay } = await begin();
    const second = await world.submit(basketId, other);
    pay();
    world.providers[other].pay(second.payment.redirectUrl);
    await Promise.all([world.notify(method), world.notify(other)]);
    expect(world.books()).toEqual({ opened: 2, charged: 2500, refunds: [] });
    expect(await world.sale(second.sale.id)).toMatchObject(completed);
  });

  it('if the first could not be closed and is paid too, 25.00 is not kept', async () => {
    const { basketId, id, pay } = await begin();
    await whileDown(() => world.submit(basketId, 'instant'));
    pay();
    await world.notify(method);
    // PayPal's second payment is only approved, and is never captured.
    expect(world.books(id)).toMatchObject(
      method === 'stripe' ? { charged: 2500, refunds: [2500] } : { charged: 0 },
    );
    expect([
      (await world.events('sale.completed')).length,
      (await world.stock())[0].committed,
    ]).toEqual([1, 1]);
  });

  it("a payment after the basket's hold would have lapsed still has its stock", async () => {
    const { id, pay } = await begin({ stock: { mug: 1 } });
    await world.wait(1000);
    await expect(world.basket()).rejects.toMatchObject({ code: 'insufficient-stock' });
    pay();
    await world.notify(method);
    expect(await world.sale(id)).toMatchObject(completed);
  });

  it.each([
    ['completes if stock remains', false],
    ['is not kept if the stock has gone', true],
  ])('a payment after the sale was given up %s', async (_, isTaken) => {
    const { id, pay } = await begin({ stock: { mug: 1 } });
    await whileDown(async () => {
      await world.wait(1800);
      expect((await world.sale(id)).state.status).toBe('awaiting-payment');
      await world.wait(1800, 900);
    });
    if (isTaken) await world.basket();
    pay();
    await world.notify(method);
    await world.wait(3600);

    const expected =
      method === 'paypal'
        ? [{ paymentStatus: 'failed' }, { charged: 0 }]
        : isTaken
          ? [
              { state: { status: 'cancelled' }, paymentStatus: 'refunded' },
              { charged: 2500, refunds: [2500] },
            ]
          : [completed, { charged: 2500, refunds: [] }];
    expect([await world.sale(id), world.books()]).toMatchObject(expected);
  });

  it('the page cannot take money once the window has freed the stock', async () => {
    const { id, pay } = await begin();
    await world.wait(1800);
    pay();
    await world.notify(method);
    expect([(await world.sale(id)).paymentStatus, world.books().charged]).toEqual(['failed', 0]);
  });

  it.each([
    ['the return', ({ checkout, id }) => checkout.refresh(id)],
    ['the notification', () => world.notify(method)],
    ['the reconciler', () => world.wait(60)],
    ['the reconciler, after the window', () => world.wait(4000)],
  ])('%s alone completes the sale', async (_, learn) => {
    const begun = await begin();
    begun.pay();
    await learn(begun);
    expect(await world.sale(begun.id)).toMatchObject(completed);
  });

  it('the sale completes on its frozen terms, whatever changes meanwhile', async () => {
    const { basketId, id, pay } = await begin({ quantity: 2 });
    const edit = world.nodes[1].shopping.setQuantity(basketId, {
      variantId: world.ids[0],
      quantity: 5,
    });
    await expect(edit).rejects.toMatchObject({ code: 'basket-closed' });
    await world.reprice('mug', 9900);
    world.nodes[0].discounts = [{ label: 'New', amount: money(100, 'USD') }];
    pay();
    await world.notify(method);
    expect(await world.sale(id)).toMatchObject({
      ...completed,
      lines: [{ quantity: 2 }],
      totals: { total: { amount: 5000 } },
    });
    expect(world.books().charged).toBe(5000);
  });

  it('notifications that come twice, at once and out of order complete it once', async () => {
    const { id, pay, checkout } = await begin();
    provider.arrange('delay');
    pay();
    await checkout.refresh(id);
    provider.clear('succeeds');
    const events = provider.takeEvents().toReversed();
    const send = (event, n) => world.nodes[n % 2].checkout.notify(method, provider.signed(event));
    await Promise.all([events[0], events[0]].map(send));
    for (const event of [...events, ...events]) await send(event, 0);
    expect(await world.sale(id)).toMatchObject({ ...completed, paid: { amount: 2500 } });
    expect(await world.events('sale.completed')).toHaveLength(1);
  });

  it('a notification that comes before start has returned completes it once', async () => {
    await begin();
    provider.beforeAnswer = async () => {
      provider.beforeAnswer = () => undefined;
      provider.pay(`/${provider.payments.at(-1).id}`);
      await world.notify(method);
    };
    expect(await world.submit(await world.basket(), method)).toMatchObject({
      sale: completed,
      payment: { redirectUrl: null },
    });
    expect(await world.events('sale.completed')).toHaveLength(1);
  });

  it('a bad signature pays nothing, and is logged', async () => {
    const { id, pay, checkout } = await begin();
    pay();
    const [{ body, headers }] = provider.takeNotifications();
    const forged = { headers, body: Buffer.concat([body, Buffer.from(' ')]) };
    await expect(checkout.notify(method, forged)).rejects.toMatchObject({
      code: 'invalid-notification',
    });
    expect((await world.sale(id)).paymentStatus).toBe('pending');
    expect(world.logger.entries).toMatchObject([{ cause: expect.stringContaining('signature') }]);
  });

  it.each(['wrong-amount', 'wrong-currency'])(
    'a %s pays nothing, is logged, and shows in the audit',
    async (mishap) => {
      const { id, pay } = await begin();
      provider.arrange(mishap);
      pay();
      await world.notify(method);
      await world.wait(4000, 4000);
      expect((await world.sale(id)).paid.amount).toBe(0);
      expect(world.logger.entries[0]).toMatchObject({
        level: 'error',
        message: expect.stringContaining('another amount or currency'),
      });
      expect(await world.audit()).toEqual([
        expect.stringMatching(/Sale 1001 has a payment by \w+ that is still/),
      ]);
      mayFailAudit = true;
    },
  );

  it('of 100.00, refunds of 30.00 and 70.00 are sent and 0.01 more is refused', async () => {
    const { refund } = await paid({ price: 10_000 });
    expect((await refund(3000)).sale.paymentStatus).toBe('partially-refunded');
    expect((await refund(7000)).sale.paymentStatus).toBe('refunded');
    await expect(refund(1)).rejects.toMatchObject({ code: 'refund-too-large' });
    await world.notify(method);
    expect(world.books().refunds).toEqual([3000, 7000]);
    expect((await world.events('sale.refunded')).map(({ amount }) => amount)).toEqual([3000, 7000]);
  });

  it('when the three race, one is refused here, and the provider never hears of it', async () => {
    const { refund } = await paid({ price: 10_000 });
    const results = await Promise.allSettled(
      [3000, 7000, 1].map((amount, n) => refund(amount, {}, n % 2)),
    );
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['refund-too-large']);
    expect(
      provider.exchanges.filter(({ method, path }) => method === 'POST' && path.includes('refund')),
    ).toHaveLength(2);
  });

  it.each([true, false])(
    'a crash at any step leaves one charge and a sale, or neither (shopper pays: %s)',
    async (pays) => {
      await begin({ stock: { mug: 200 } });
      let steps = 0;
      for (let hasCrashed = true; hasCrashed; steps++) {
        const basketId = await world.basket();
        world.nodes[1].fuse = steps;
        await (async () => {
          const { sale, payment } = await world.submit(basketId, method, world.nodes[1]);
          if (pays) provider.pay(payment.redirectUrl);
          await world.nodes[1].checkout[pays ? 'refresh' : 'abandon'](sale.id);
        })().catch((error) => expect(error.message).toBe(CRASH));
        hasCrashed = await world.restart(1);
      }
      await world.wait(60, 1800, 1800, 1800);

      const { items } = await world.nodes[0].sales.list({ limit: 200 });
      const sold = items.filter(({ state }) => state.status === 'completed');
      for (const sale of items)
        expect(world.books(sale.id).charged).toBe(sold.includes(sale) ? 2500 : 0);
      expect((await world.stock())[0]).toMatchObject({
        committed: sold.length,
        available: 200 - sold.length,
      });
      expect([steps > 20, sold.length > 10]).toEqual([true, pays]);
    },
  );

  it('a total of 0.00 calls no provider', async () => {
    const { id } = await begin({ price: 0 });
    expect([await world.sale(id), provider.exchanges]).toMatchObject([completed, []]);
  });

  it.each([undefined, 'same key'])(
    'a refund to stock that is sent twice restocks once (%s)',
    async (key) => {
      const { refund } = await paid({ stock: { mug: 100 }, quantity: 10 });
      await Promise.allSettled([0, 1].map((node) => refund(25_000, { restock: true, key }, node)));
      await world.notify(method);
      expect([(await world.stock())[0].available, world.books().refunds]).toEqual([100, [25_000]]);
    },
  );

  it('keeps the basket for another method after a decline, or while the provider is down', async () => {
    const { basketId, pay } = await begin();
    provider.arrange(method === 'paypal' ? 'refuse-capture' : 'decline');
    pay();
    await world.notify(method);
    await whileDown(() =>
      expect(world.submit(basketId, method)).rejects.toThrow(
        /not available right now. Your basket is kept/,
      ),
    );
    expect((await world.submit(basketId, 'instant')).sale).toMatchObject(completed);
    expect(world.books().charged).toBe(2500);
  });

  it('serves other shoppers while the provider keeps one waiting', async () => {
    await begin();
    let meanwhile;
    provider.beforeAnswer = async () =>
      (meanwhile = await world.submit(await world.basket(), 'instant'));
    await world.submit(await world.basket(), method);
    expect(meanwhile.sale).toMatchObject(completed);
  });

  it('finishes a refund whose answer was lost, and restocks once', async () => {
    const { refund, id } = await paid();
    provider.arrange('lose-answer');
    expect((await refund(2500, { restock: true })).refund.state).toBe('requested');
    await expect(refund(1)).rejects.toMatchObject({ code: 'refund-too-large' });
    expect((await world.stock())[0].available).toBe(5);
    await world.wait(60);
    expect([
      (await world.sale(id)).paymentStatus,
      (await world.stock())[0].available,
      world.books().refunds,
    ]).toEqual(['refunded', 5, [2500]]);
  });

  it('lets a refund that failed be made again', async () => {
    const { refund } = await paid();
    provider.arrange('delay');
    await refund(2500);
    provider.clear('fails');
    await world.wait(60);
    expect((await refund(2500)).refunds.map(({ state }) => state)).toEqual(['failed', 'succeeded']);
  });

  it('records a dashboard refund once, also if it is pending or is the first news of the payment', async () => {
    const { id, pay, checkout } = await begin();
    pay();
    if (method === 'paypal') await checkout.refresh(id);
    provider.takeEvents();
    provider.arrange('delay');
    provider.refundInDashboard(provider.payments[0].attemptId, 700);
    await world.notify(method);
    await world.wait(60);
    provider.clear('succeeds');
    const events = provider.takeEvents();
    for (const event of [...events, ...events])
      await checkout.notify(method, provider.signed(event));
    expect(await checkout.get(id)).toMatchObject({
      sale: { refunded: { amount: 700 } },
      refunds: [{ cause: 'provider' }],
    });
    expect(world.books().refunds).toEqual([700]);
  });

  it('does not revive a sale that the merchant cancelled while the provider was down', async () => {
    const { id, pay, checkout } = await begin();
    await whileDown(() => checkout.cancel(id));
    pay();
    await world.notify(method);
    await world.wait(60);
    const { charged, refunds } = world.books();
    expect([(await world.sale(id)).state.cause, refunds[0] ?? 0]).toEqual(['merchant', charged]);
  });

  it('refunds a delayed payment that arrives after the merchant has cancelled', async () => {
    const { id, pay, checkout } = await begin();
    provider.arrange('delay');
    pay();
    await world.notify(method);
    await checkout.cancel(id);
    provider.clear('succeeds');
    await world.wait(60);
    expect(await checkout.get(id)).toMatchObject({
      sale: { paymentStatus: 'refunded' },
      refunds: [{ cause: 'unhonoured' }],
    });
    expect(world.books()).toMatchObject({ charged: 2500, refunds: [2500] });
  });
});
