import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { booksOf } from './books.fixture.js';
import { openWorld } from './world.fixture.js';

describe.each(databases)('after a sale on $name', ({ newUrl }) => {
  /** A sale of mugs at 20.00 whose shopper has yet to pay. `other` is a second node. */
  async function placed(method, { quantity = 1, ...options } = {}) {
    const world = await openWorld(await newUrl(), { price: 2000, ...options });
    const { sale, payment } = await world.submit(await world.basket(quantity), method);
    const [node, other] = world.nodes;
    const listed = async (filter) => (await node.sales.list({ ...filter, limit: 9 })).items.length;
    return {
      ...{ world, node, other, listed, saleId: sale.id, provider: world.providers[method] },
      mugs: (count) => [{ variantId: world.ids[0], quantity: count }],
      async pay() {
        world.providers[method].pay(payment.redirectUrl);
        await world.notify(method);
      },
      /** How the shop shows its debt, in each of the places where the merchant may look. */
      debt: async () => ({
        owed: (await world.sale(sale.id)).owed.amount,
        listed: await listed({ owesMoney: true }),
        audit: await world.audit(),
      }),
    };
  }

  async function paid(method, options) {
    const sale = await placed(method, options);
    await sale.pay();
    return sale;
  }

  const noDebt = { owed: 0, listed: 0, audit: [] };
  const debtOf20 = { owed: 2000, listed: 1, audit: [expect.stringMatching(/1001 .*\$20\.00/)] };

  describe.each(['stripe', 'paypal'])('paid by %s', (method) => {
    it('ships two of three when one was refunded by its line, and writes that one off', async () => {
      const { world, node, saleId, mugs } = await paid(method, { quantity: 3 });
      await node.checkout.refund({ saleId, lines: mugs(1) });
      expect((await node.fulfilment.ship({ saleId })).lines).toEqual(mugs(2));
      expect(await world.stock()).toMatchObject([{ onHand: 2, committed: 0 }]);
      expect([world.books().refunds, await world.audit()]).toEqual([[2000], []]);
    });

    it.each([
      ['its lines', (mugs) => ({ lines: mugs(3) })],
      ['an amount', () => ({ amount: 6000 })],
    ])('takes a sale that was refunded in full by %s off the to-ship list', async (_, extent) => {
      const { node, saleId, mugs, listed } = await paid(method, { quantity: 3 });
      expect(await listed({ status: 'to-ship' })).toBe(1);
      await node.checkout.refund({ saleId, ...extent(mugs) });
      expect(await listed({ status: 'to-ship' })).toBe(0);
      await expect(node.fulfilment.ship({ saleId })).rejects.toMatchObject({
        code: 'units-unavailable',
      });
    });

    it('refuses to ship the last unit while the provider answers its refund to stock', async () => {
      const { world, node, other, saleId, mugs } = await paid(method, { stock: { mug: 1 } });
      let shipment;
      const ship = () => other.fulfilment.ship({ saleId }).catch((error) => error);
      node.hold = { moment: 'after', meanwhile: async () => (shipment = await ship()) };
      await node.checkout.refund({ saleId, lines: mugs(1), restock: true });
      expect(shipment).toMatchObject({ code: 'units-unavailable' });
      expect(await world.stock()).toMatchObject([{ onHand: 1, available: 1 }]);
    });

    it('keeps no money that arrives while the rest of an unpaid sale is being cancelled', async () => {
      const { world, node, saleId, pay, debt } = await placed(method, { quantity: 5 });
      node.hold = { moment: 'before', meanwhile: pay };
      await node.fulfilment.cancelRest(saleId);
      expect((await world.sale(saleId)).state.status).toBe('cancelled');
      // PayPal's payment is only approved, and is never captured.
      expect(world.books()).toMatchObject(
        method === 'stripe' ? { charged: 10_000, refunds: [10_000] } : { charged: 0 },
      );
      expect(await debt()).toEqual(noDebt);
    });

    it('tells the merchant of a refund that fails after it had succeeded', async () => {
      const { world, node, saleId, provider, debt } = await paid(method, { quantity: 2 });
      const { refund } = await node.checkout.refund({ saleId, amount: 2000 });
      provider.changeRefund(refund.reference, 'failed');
      await world.notify(method);
      expect(await world.events('refund.failed')).toMatchObject([{ sale: { id: saleId } }]);
      expect(await debt()).toEqual(debtOf20);

      await node.moneyOwed.pay(saleId);
      expect([world.books().refunds, await debt()]).toEqual([[2000], noDebt]);
    });

    it('owes the money for the rest until the provider stops refusing it', async () => {
      const { world, node, saleId, provider, debt } = await paid(method);
      for (let tries = 0; tries < 2; tries++) {
        provider.arrange('refuse-refund');
        await expect(node.fulfilment.cancelRest(saleId)).rejects.toMatchObject({
          code: 'refund-refused',
        });
        expect([world.books().refunds, await debt()]).toEqual([[], debtOf20]);
      }
      await node.fulfilment.cancelRest(saleId);
      expect([world.books().refunds, await debt()]).toEqual([[2000], noDebt]);
    });

    it.each([
      ['a line', (mugs) => ({ lines: mugs(1), restock: true })],
      ['an amount that restocks a list', (mugs) => ({ amount: 2000, restock: mugs(1) })],
      ['an amount that restocks the rest', () => ({ amount: 2000, restock: true })],
    ])('restocks no shipped unit when a refused refund of %s is made again', async (_, extent) => {
      const { world, node, saleId, provider, mugs, debt } = await paid(method, { quantity: 3 });
      await node.fulfilment.ship({ saleId, lines: mugs(2) });
      const refund = () => node.checkout.refund({ saleId, ...extent(mugs) });
      for (let tries = 0; tries < 2; tries++) {
        provider.arrange('refuse-refund');
        await expect(refund()).rejects.toMatchObject({ code: 'refund-refused' });
      }
      await refund();
      expect(await world.stock()).toMatchObject([{ onHand: 3, committed: 0 }]);
      expect([world.books().refunds, await debt()]).toEqual([[2000], noDebt]);
    });

    it('does not pay for a unit again after its failed refund was made good by hand', async () => {
      const { node, saleId, provider, mugs } = await paid(method, { shipping: 2000 });
      const refund = () => node.checkout.refund({ saleId, lines: mugs(1) });
      provider.arrange('refuse-refund');
      await expect(refund()).rejects.toMatchObject({ code: 'refund-refused' });
      await node.checkout.refund({ saleId, amount: 500 });
      await node.moneyOwed.confirm(saleId);
      await expect(refund()).rejects.toMatchObject({ code: 'units-unavailable' });
    });
  });

  it('follows a refund that the provider took after it had refused a repeat of it', async () => {
    const { world, node, other, saleId, provider, mugs, debt } = await paid('stripe');
    const refund = (through) => through.checkout.refund({ saleId, lines: mugs(1), key: 'one' });
    async function meanwhile() {
      provider.arrange('delay');
      provider.refundInDashboard(provider.payments[0].attemptId, 2000);
      await expect(refund(other)).rejects.toMatchObject({ code: 'refund-refused' });
      provider.clear('fails');
      provider.arrange('delay');
    }
    node.hold = { moment: 'before', meanwhile };
    expect((await refund(node)).refund.state).toBe('pending');
    provider.clear('succeeds');
    await world.wait(60);
    expect([world.books().refunds, await debt()]).toEqual([[2000], noDebt]);
  });

  it('owes everything for a sale that was cancelled while an amount was being refused', async () => {
    const { node, other, saleId, provider, debt } = await paid('stripe');
    provider.arrange('refuse-refund');
    node.hold = { moment: 'after', meanwhile: () => other.checkout.cancel(saleId) };
    await expect(node.checkout.refund({ saleId, amount: 300 })).rejects.toMatchObject({
      code: 'refund-refused',
    });
    expect(await debt()).toEqual(debtOf20);
  });

  it('still owes the shipping after its refund is refused', async () => {
    const { node, saleId, provider, debt } = await paid('stripe', { shipping: 2000 });
    provider.arrange('refuse-refund');
    await expect(node.checkout.refund({ saleId, shipping: true })).rejects.toMatchObject({
      code: 'refund-refused',
    });
    expect(await debt()).toEqual(debtOf20);
  });

  it('finds no fault with a shipment between refunds that name one unit twice', async () => {
    const { world, node, saleId, mugs } = await paid('stripe', { quantity: 2, shipping: 500 });
    await node.checkout.refund({ saleId, amount: 100, restock: mugs(1) });
    await node.fulfilment.ship({ saleId });
    await node.checkout.refund({ saleId, lines: mugs(2), restock: true });
    expect(await world.audit()).toEqual([]);
  });

  it('stops calling a sale refunded when its refund goes back to requires_action', async () => {
    const { world, node, saleId, provider, debt } = await paid('stripe');
    const { refund } = await node.checkout.refund({ saleId, amount: 2000 });
    provider.changeRefund(refund.reference, 'requires_action');
    await world.notify('stripe');
    expect((await world.sale(saleId)).paymentStatus).toBe('paid');
    expect(await world.events('refund.failed')).toHaveLength(1);
    expect(await debt()).toMatchObject({ owed: 2000, audit: debtOf20.audit });

    provider.changeRefund(refund.reference, 'succeeded');
    await world.wait(3600);
    expect([booksOf(world.providers).refunded, await debt()]).toEqual([2000, noDebt]);
  });

  it('keeps a return on an invoice sale on the to-do list until the transfer is confirmed', async () => {
    const { world, node, saleId, mugs, debt } = await placed('invoice');
    await node.checkout.recordPayment(saleId, 2000);
    await node.fulfilment.ship({ saleId });
    await node.fulfilment.receiveReturn({ saleId, lines: mugs(1), restock: true, refund: true });
    expect(await world.events('sale.refunded')).toEqual([]);
    expect(await world.events('refund.due')).toHaveLength(1);
    expect(await debt()).toEqual({ ...debtOf20, audit: [] });
    await world.wait(8 * 24 * 3600);
    expect(await debt()).toEqual(debtOf20);

    await node.moneyOwed.confirm(saleId);
    expect(await world.events('sale.refunded')).toMatchObject([{ amount: 2000 }]);
    expect(await debt()).toEqual(noDebt);
  });

  it('does not revive a sale that the merchant cancelled after it was closed unpaid', async () => {
    const { world, node, saleId, provider, pay } = await placed('stripe');
    provider.health = 'down';
    await node.checkout.abandon(saleId);
    await node.checkout.cancel(saleId);
    provider.recover();
    await pay();
    expect((await world.sale(saleId)).state.status).toBe('cancelled');
    expect(world.books()).toMatchObject({ charged: 2000, refunds: [2000] });
  });
});
