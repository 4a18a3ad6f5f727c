import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { down, due, method, openShop, paid, redirect } from './shop.fixture.js';

const failed = (cause) => () => ({ status: 'failed', cause });

describe.each(databases)('checkout on $name', ({ newUrl }) => {
  it('has stored the sale before the provider hears of it', async () => {
    let seen;
    const card = method(
      'card',
      async (request) => ((seen = await shop.sales.list({ limit: 9 })), paid(request)),
    );
    const shop = await openShop(await newUrl(), [card]);
    const { sale } = await shop.submit('card');
    expect(seen.items).toMatchObject([{ id: sale.id, state: { status: 'awaiting-payment' } }]);
    expect(sale).toMatchObject({
      state: { status: 'completed' },
      paymentStatus: 'paid',
      paid: { amount: 4000 },
    });
  });

  it('makes one sale and one payment of ten submits at once', async () => {
    const card = method('card', paid);
    const { submit, stock } = await openShop(await newUrl(), [card]);
    const purchases = await Promise.all(Array.from({ length: 10 }, () => submit('card')));
    expect(new Set(purchases.map(({ sale }) => `${sale.id} ${sale.paymentStatus}`)).size).toBe(1);
    expect(purchases.filter(({ isNew }) => isNew)).toHaveLength(1);
    expect(card.start).toHaveBeenCalledOnce();
    expect(await stock()).toMatchObject({ committed: 2, available: 3 });
  });

  it('calls no provider for a total of zero', async () => {
    const card = method('card', paid);
    const { submit } = await openShop(await newUrl(), [card], { price: 0 });
    expect(await submit('card')).toMatchObject({ sale: { paymentStatus: 'paid' }, payment: null });
    expect(card.start).not.toHaveBeenCalled();
  });

  it('refuses an unknown or ineligible method, and changes nothing', async () => {
    const card = {
      ...method('card', paid),
      objectionTo: ({ amount }) => (amount.amount < 5000 ? 'Too little.' : undefined),
    };
    const { submit, basket, sales, checkout } = await openShop(await newUrl(), [card]);
    await expect(submit('cheque')).rejects.toThrow('This shop has: card.');
    await expect(submit('card')).rejects.toMatchObject({
      code: 'payment-method-ineligible',
      message: 'Too little.',
    });
    expect(checkout.paymentMethods(await basket())).toEqual([]);
    expect([(await basket()).status, (await sales.list({ limit: 9 })).items]).toEqual(['open', []]);
  });

  it('offers a toggled method only to those it is on for', async () => {
    const checkout = { offer: { card: 'off', later: 'group:business' } };
    const shop = await openShop(await newUrl(), [method('card', paid), method('later', due)], {
      checkout,
    });
    const offer = { ...(await shop.basket()), buyer: { customerId: 'firm', groups: ['business'] } };
    expect([shop.checkout.paymentMethods(), shop.checkout.paymentMethods(offer)]).toEqual([
      [],
      [{ id: 'later', label: 'LATER' }],
    ]);
    for (const id of ['card', 'later'])
      await expect(shop.submit(id)).rejects.toMatchObject({ code: 'unknown-payment-method' });
    await shop.shopping.setCustomer(shop.basketId, 'business');
    expect((await shop.submit('later')).isNew).toBe(true);
  });

  it.each([
    ['declined', 'payment-declined'],
    ['unavailable', 'payment-unavailable'],
  ])('keeps the basket for another method when the first is %s', async (cause, code) => {
    const { submit, basket, stock } = await openShop(await newUrl(), [
      method('card', failed(cause)),
      method('later', due),
    ]);
    await expect(submit('card')).rejects.toMatchObject({ code });
    expect(await basket()).toMatchObject({ status: 'open', lines: [{ held: true }] });
    expect((await submit('later')).sale.state.status).toBe('completed');
    expect(await stock()).toMatchObject({ committed: 2, ongoing: 0 });
  });

  it('repeats the identical request when the outcome is unknown', async () => {
    const card = method('card', paid);
    card.start.mockImplementationOnce(down);
    const { submit, clock } = await openShop(await newUrl(), [card]);
    await expect(submit('card')).rejects.toMatchObject({ code: 'payment-unconfirmed' });
    clock.advance(5);
    expect((await submit('card')).sale.paymentStatus).toBe('paid');
    expect(card.start.mock.calls[1]).toEqual(card.start.mock.calls[0]);
  });

  it('finishes an interrupted payment by itself', async () => {
    const card = method('card', paid);
    card.start.mockImplementationOnce(down);
    const { submit, clock, checkout } = await openShop(await newUrl(), [card]);
    const { details } = await submit('card').catch((error) => error);
    clock.advance(60);
    expect([await checkout.reconcile(), await checkout.reconcile()]).toEqual([1, 0]);
    expect((await checkout.get(details.saleId)).sale.paymentStatus).toBe('paid');
  });

  it('ends a pending sale that has outlived its basket', async () => {
    const card = method('card', () => ({ status: 'pending', reference: 'ref' }), {
      lookUp: failed('declined'),
    });
    const { submit, clock, runJob, sales, stock, discrepancies } = await openShop(await newUrl(), [
      card,
    ]);
    const { sale } = await submit('card');
    clock.advance(31 * 86_400);
    await runJob('prune baskets');
    await runJob('reconcile payments');
    expect((await sales.get(sale.id)).state).toMatchObject({
      status: 'cancelled',
      cause: 'unpaid',
    });
    expect([(await stock()).available, await discrepancies()]).toEqual([5, []]);
  });

  it.each([
    ['Two payment methods', ['card', 'card'], {}],
    ['names "crad"', ['card'], { offer: { crad: 'off' } }],
  ])('refuses to start, saying %s', async (words, ids, checkout) => {
    const methods = ids.map((id) => method(id, paid));
    await expect(openShop(await newUrl(), methods, { checkout })).rejects.toThrow(words);
  });

  it('stops waiting for a provider that hangs', async () => {
    const card = method('card', () => new Promise(() => undefined));
    const { submit } = await openShop(await newUrl(), [card], {
      checkout: { providerTimeoutSeconds: 1 },
    });
    await expect(submit('card')).rejects.toMatchObject({ code: 'payment-unconfirmed' });
  });

  it('does not count a payment of another amount', async () => {
    const card = method('card', redirect, {
      lookUp: ({ amount }) => paid({ amount: { ...amount, amount: 1 } }),
    });
    const { submit, checkout, logger } = await openShop(await newUrl(), [card]);
    const { sale } = await checkout.refresh((await submit('card')).sale.id);
    expect(sale).toMatchObject({ state: { status: 'awaiting-payment' }, paid: { amount: 0 } });
    expect(logger.entries).toMatchObject([{ level: 'error', reported: { amount: { amount: 1 } } }]);
  });

  describe('with a redirect', () => {
    it('sends a repeat to the same page, and completes when the shopper returns', async () => {
      const card = method('card', redirect, { lookUp: paid });
      const { submit, checkout } = await openShop(await newUrl(), [card]);
      const first = await submit('card');
      expect(await submit('card')).toEqual({ ...first, isNew: false });
      expect(first.payment.redirectUrl).toBe('https://pay.example/1');

      const returns = await Promise.all([1, 2, 3].map(() => checkout.refresh(first.sale.id)));
      expect(returns).toMatchObject(
        Array(3).fill({ sale: { paid: { amount: 4000 } }, payment: { redirectUrl: null } }),
      );
    });

    it('gives the basket back to a shopper who leaves the page', async () => {
      const card = method('card', redirect, { cancel: failed('cancelled') });
      const { submit, checkout, basket } = await openShop(await newUrl(), [card]);
      const { sale } = await checkout.abandon((await submit('card')).sale.id);
      expect([sale.paymentStatus, (await basket()).status]).toEqual(['failed', 'open']);
    });

    it('closes the first payment before starting another', async () => {
      const card = method('card', redirect, { cancel: failed('cancelled') });
      const { submit, checkout, stock } = await openShop(await newUrl(), [
        card,
        method('later', due),
      ]);
      const first = await submit('card');
      expect((await submit('later')).sale.state.status).toBe('completed');
      expect(card.cancel).toHaveBeenCalledOnce();
      expect((await checkout.get(first.sale.id)).sale.paymentStatus).toBe('failed');
      expect(await stock()).toMatchObject({ committed: 2, ongoing: 0 });
    });

    it('starts no second payment if the first turns out to be paid', async () => {
      const wallet = method('wallet', paid);
      const { submit } = await openShop(await newUrl(), [
        method('card', redirect, { cancel: paid }),
        wallet,
      ]);
      const first = await submit('card');
      expect((await submit('wallet')).sale).toMatchObject({
        id: first.sale.id,
        paymentStatus: 'paid',
      });
      expect(wallet.start).not.toHaveBeenCalled();
    });

    it('gives up at the end of the payment window, and no sooner', async () => {
      const card = method('card', redirect, { cancel: failed('cancelled') });
      const { submit, checkout, clock, basket } = await openShop(await newUrl(), [card]);
      await submit('card');
      const statusAfter = async (seconds) => (
        clock.advance(seconds),
        await checkout.reconcile(),
        (await basket()).status
      );
      expect([await statusAfter(1799), await statusAfter(1)]).toEqual(['closed', 'open']);
    });

    it('waits for a pending payment past the window, and takes no other meanwhile', async () => {
      const card = method('card', redirect, {
        lookUp: () => ({ status: 'pending', reference: 'ref' }),
      });
      const { submit, checkout, clock, stock } = await openShop(await newUrl(), [
        card,
        method('later', due),
      ]);
      await submit('card');
      clock.advance(86_400);
      await checkout.reconcile();
      await expect(submit('later')).rejects.toMatchObject({ code: 'payment-in-progress' });
      expect((await stock()).ongoing).toBe(2);
    });
  });

  describe('with payment due', () => {
    async function invoiced() {
      const shop = await openShop(await newUrl(), [method('later', due)]);
      const { sale } = await shop.submit('later');
      return {
        ...shop,
        id: sale.id,
        pay: (amount) => shop.checkout.recordPayment(sale.id, amount),
      };
    }

    it('completes at once, and is paid when the parts add up', async () => {
      const { checkout, id, pay } = await invoiced();
      expect(await checkout.get(id)).toMatchObject({
        sale: { state: { status: 'completed' }, paymentStatus: 'due' },
        payment: { reference: 'RF1', dueAt: new Date('2030-02-01'), instructions: 'Pay.' },
      });
      expect((await pay(1500)).sale.paymentStatus).toBe('due');
      await expect(pay(2501)).rejects.toThrow('Only $25.00 is outstanding');
      expect((await pay(2500)).sale.paymentStatus).toBe('paid');
      expect((await checkout.receiptsOf(id)).map(({ amount }) => amount.amount)).toEqual([
        1500, 2500,
      ]);
    });

    it('records one of several full payments at once', async () => {
      const { checkout, id, pay } = await invoiced();
      await Promise.allSettled([1, 2, 3, 4].map(() => pay(4000)));
      expect((await checkout.get(id)).sale.paid.amount).toBe(4000);
    });

    it('takes no bad amount, and nothing for a cancelled sale', async () => {
      const { checkout, id, pay } = await invoiced();
      for (const amount of [0, -1, 1.5])
        await expect(pay(amount)).rejects.toMatchObject({ code: 'invalid-amount' });
      await checkout.cancel(id);
      await expect(pay(1)).rejects.toMatchObject({ code: 'payment-not-due' });
    });
  });
});
