import { databases } from '@mortise/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { due, redirect, refunded, refused } from '../shop.fixture.js';
import { from, shopWith, usd } from '../wallet.fixture.js';

const invoice = { start: due, calls: {} };
const sharesOf = ({ to }) =>
  to.map(({ method, label, amount }) => `${label ?? method} ${amount.amount}`);

/** A sale of 60.00, of which `a` has paid 10.00, `b` 15.00 and the card the rest. */
async function afterSale(url, more) {
  const shop = await shopWith(url, { a: 1000, b: 1500 }, more);
  const { id } = (await shop.submit('card', from('a', 'b'))).sale;
  return {
    ...{ ...shop, id },
    refund: (order, on = shop) => on.checkout.refund({ saleId: id, ...order }),
    sent: () => shop.card.refund.mock.calls.map(([{ amount }]) => amount.amount),
    /** The two balances, then what the sale has refunded and what it owes. */
    async books() {
      const [{ a, b }, sale] = [await shop.balances(), await shop.sales.get(id)];
      return [a, b, sale.refunded.amount, sale.owed.amount];
    },
    report: (refund, status, amount = 3500) =>
      shop.tell({
        refund: {
          refundId: refund.id,
          reference: `re ${refund.id}`,
          status,
          reason: 'Closed.',
          amount: usd(amount),
        },
      }),
    dispute: (status) => shop.tell({ dispute: { reference: 'case', status, amount: usd(3500) } }),
  };
}

describe.each(databases)('refunds of a sale with parts on $name', ({ newUrl }) => {
  it('go to the other method, then to the parts from last to first, once for a key', async () => {
    const shop = await afterSale(await newUrl());
    expect(sharesOf((await shop.refund({ lines: shop.mugs(1) })).refund)).toEqual(['card 2000']);
    const twins = await Promise.all([1, 2, 3].map(() => shop.refund({ amount: 3200, key: 'k' })));
    for (const { refund } of twins)
      expect(sharesOf(refund)).toEqual(['card 1500', 'Wallet b 1500', 'Wallet a 200']);
    expect(await shop.books()).toEqual([200, 1500, 5200, 0]);
    await expect(shop.refund({ amount: 801 })).rejects.toMatchObject({ code: 'refund-too-large' });
    expect((await shop.refund({ rest: true })).partPayments).toMatchObject([
      { returned: usd(1000) },
      { returned: usd(1500) },
    ]);
    expect(new Set(shop.sent())).toEqual(new Set([2000, 1500]));
    expect(await shop.announced()).toEqual(
      [2000, 3200, 800].map((amount) => `sale.refunded ${amount}`),
    );
    expect(await shop.discrepancies()).toEqual([]);
  });

  it('give no part more than it paid when they race on two servers', async () => {
    const shop = await afterSale(await newUrl());
    const nodes = [shop, await shop.another()];
    const results = await Promise.allSettled(
      Array.from({ length: 8 }, (_, index) => shop.refund({ amount: 1000 }, nodes[index % 2])),
    );
    expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(6);
    expect([await shop.books(), await shop.discrepancies()]).toEqual([[1000, 1500, 6000, 0], []]);
  });

  it('leave the parts paid when the bank sends its own share back, and retry only that', async () => {
    const shop = await afterSale(await newUrl());
    const { refund } = await shop.refund({ amount: 6000, key: 'k' });
    await shop.report(refund, 'failed');
    expect(await shop.books()).toEqual([1000, 1500, 2500, 3500]);
    await expect(shop.refund({ amount: 6000, key: 'k' })).rejects.toMatchObject({
      code: 'refund-refused',
    });
    await shop.moneyOwed.pay(shop.id, 3500);
    expect([await shop.books(), shop.sent(), await shop.discrepancies()]).toEqual([
      [1000, 1500, 6000, 0],
      [3500, 3500],
      [],
    ]);
  });

  it('keep a share owed while its module is switched off', async () => {
    const shop = await afterSale(await newUrl());
    const without = await shop.another(false);
    await shop.refund({ amount: 4000 }, without);
    await expect(shop.refund({ amount: 700 }, without)).rejects.toThrow(
      '"wallet", which this shop does not have now. The shopper is still owed $7.00.',
    );
    expect(await shop.books()).toEqual([0, 0, 3500, 700]);
    expect(await shop.discrepancies()).toEqual([
      'Sale 1001 owes its shopper $7.00, and no refund is on its way.',
    ]);
    await shop.moneyOwed.pay(shop.id, 700);
    expect([await shop.books(), await shop.discrepancies()]).toEqual([[0, 700, 4200, 0], []]);
  });
});

describe('a refund with shares for parts', () => {
  const open = async (more) => afterSale(await databases[0].newUrl(), more);

  it('pays nothing if the provider refuses its share, and all when it is tried again', async () => {
    const shop = await open({ calls: { refund: refused } });
    await expect(shop.refund({ amount: 6000 })).rejects.toMatchObject({ details: { owed: 0 } });
    await expect(shop.refund({ lines: shop.mugs(3) })).rejects.toMatchObject({
      details: { owed: 6000 },
    });
    expect(await shop.books()).toEqual([0, 0, 0, 6000]);
    shop.card.refund.mockImplementation(async (request) => refunded(request));
    await shop.refund({ lines: shop.mugs(3) });
    expect(await shop.books()).toEqual([1000, 1500, 6000, 0]);
  });

  it('pays no part twice if a refused refund turns out to exist', async () => {
    const shop = await open();
    shop.card.refund.mockImplementationOnce(async () => refused());
    await shop.refund({ amount: 4000 }).catch(() => {});
    const { refunds } = await shop.refund({ amount: 4000 });
    await shop.report(refunds[0], 'succeeded');
    expect((await shop.books()).slice(0, 2)).toEqual([0, 500]);
  });

  it('pays them when the provider has finished, and keeps their shares for them until then', async () => {
    const shop = await open({
      calls: { refund: (request) => ({ ...refunded(request), status: 'pending' }) },
    });
    const { refund } = await shop.refund({ amount: 4500 });
    expect(sharesOf((await shop.refund({ amount: 1500 })).refund)).toEqual([
      'Wallet b 500',
      'Wallet a 1000',
    ]);
    expect(await shop.books()).toEqual([1000, 500, 1500, 4500]);
    for (let time = 0; time < 2; time++) await shop.report(refund, 'succeeded');
    expect([await shop.books(), await shop.discrepancies()]).toEqual([[1000, 1500, 6000, 0], []]);
  });

  it("counts a refund in the provider's dashboard towards the provider's share", async () => {
    const shop = await open();
    await shop.report({ id: 'theirs' }, 'succeeded', 3000);
    expect(sharesOf((await shop.refund({ amount: 1000 })).refund)).toEqual([
      'card 500',
      'Wallet b 500',
    ]);
  });

  it('counts a chargeback towards that share, which is owed again after a win', async () => {
    const shop = await open();
    await shop.dispute('open');
    await shop.refund({ rest: true });
    expect([await shop.books(), shop.sent()]).toEqual([[1000, 1500, 2500, 0], []]);
    await shop.dispute('won');
    await shop.moneyOwed.pay(shop.id, 3500);
    expect([await shop.books(), shop.sent(), await shop.discrepancies()]).toEqual([
      [1000, 1500, 6000, 0],
      [3500],
      [],
    ]);
  });

  it('comes off an unpaid invoice first', async () => {
    const shop = await open(invoice);
    const { sale, refund } = await shop.refund({ lines: shop.mugs(2) });
    expect([sale.credited, sharesOf(refund)]).toEqual([usd(3500), ['Wallet b 500']]);
    await shop.refund({ rest: true });
    expect([await shop.books(), await shop.discrepancies()]).toEqual([[1000, 1500, 2500, 0], []]);
  });

  it("leaves only the invoice's share for the merchant to transfer", async () => {
    const shop = await open(invoice);
    await shop.checkout.recordPayment(shop.id, 3500);
    for (let time = 0; time < 2; time++) await shop.refund({ amount: 4000, sent: false, key: 'k' });
    expect([await shop.books(), await shop.announced()]).toEqual([
      [0, 500, 500, 3500],
      ['sale.refunded 500', 'refund.due 3500'],
    ]);
    await shop.moneyOwed.confirm(shop.id, 3500);
    expect([await shop.books(), await shop.discrepancies()]).toEqual([[0, 500, 4000, 0], []]);
  });

  it('gives a part nothing that the merchant has sent by hand', async () => {
    const shop = await open({ calls: { refund: refused } });
    await shop.refund({ lines: shop.mugs(2) }).catch(() => {});
    const { refunds, partPayments } = await shop.moneyOwed.confirm(shop.id, 4000);
    expect(partPayments[1]).toMatchObject({ returned: usd(0), sentByHand: usd(500) });
    expect(refunds[1].to).toMatchObject([
      { byHand: true },
      { label: 'Wallet b', amount: usd(500), byHand: true },
    ]);
    await shop.refund({ amount: 2000 });
    expect([await shop.books(), await shop.discrepancies()]).toEqual([[1000, 1000, 6000, 0], []]);
  });

  it('counts nothing as returned or sent of a debt that is waived', async () => {
    const shop = await open();
    await shop.checkout.cancel(shop.id);
    const { partPayments } = await shop.moneyOwed.waive(shop.id);
    expect(partPayments.map(({ returned, sentByHand }) => [returned, sentByHand])).toEqual(
      Array(2).fill([usd(0), undefined]),
    );
  });

  it('is owed, and announced, if the rest is given up while the module is switched off', async () => {
    const shop = await open({ start: redirect });
    await (await shop.another(false)).checkout.abandon(shop.id);
    expect([await shop.books(), await shop.announced()]).toEqual([
      [0, 0, 0, 2500],
      ['refund.failed 2500'],
    ]);
    await shop.tell();
    await shop.moneyOwed.pay(shop.id, 2500);
    expect([await shop.books(), shop.sent(), await shop.discrepancies()]).toEqual([
      [1000, 1500, 6000, 0],
      [3500],
      [],
    ]);
  });
});

it('gives everyone back just what they paid, whatever happens on the way', async () => {
  const shop = await shopWith(await databases[0].newUrl(), { a: 1000, b: 1500 });
  await shop.inventory.count([{ variantId: shop.variantId, onHand: 100_000 }], 'test');
  const nodes = [shop, await shop.another(false)];
  const step = fc.record({
    act: fc.constantFrom('amount', 'line', 'rest', 'cancel', 'pay', 'succeeded', 'failed'),
    amount: fc.integer({ min: 1, max: 6000 }),
    answer: fc.constantFrom('succeeded', 'pending', 'failed'),
    node: fc.constantFrom(0, 0, 1),
  });
  const history = fc.asyncProperty(
    fc.array(step, { minLength: 2, maxLength: 7 }),
    async (steps) => {
      await shop.fund({ a: 1000, b: 1500 });
      const { id: basketId } = await shop.shopping.openBasket(shop.mugs(3));
      const saleId = (await shop.submit('card', { basketId, ...from('a', 'b') })).sale.id;
      const atProvider = new Map();
      const answerWith = (status) =>
        shop.card.refund.mockImplementation(async ({ refundId, amount }) => {
          if (!atProvider.has(refundId))
            atProvider.set(refundId, {
              refundId,
              reference: refundId,
              amount,
              status,
              reason: 'No.',
            });
          return atProvider.get(refundId);
        });
      async function report(status, isNews, node) {
        for (const refund of [...atProvider.values()].filter(isNews))
          await shop.tell({ refund: Object.assign(refund, { status }) }, node);
      }
      const isPending = ({ status }) => status === 'pending';
      const unlessRefused = (error) => expect(error.kind).toBe('conflict');

      for (const { act, amount, answer, node } of steps) {
        const { checkout, moneyOwed } = nodes[node];
        answerWith(answer);
        const acts = {
          amount: () => checkout.refund({ saleId, amount }),
          line: () => checkout.refund({ saleId, lines: shop.mugs(1) }),
          rest: () => checkout.refund({ saleId, rest: true }),
          cancel: () => checkout.cancel(saleId),
          pay: () => moneyOwed.pay(saleId),
          succeeded: () => report('succeeded', isPending, nodes[node]),
          failed: () => report('failed', () => true, nodes[node]),
        };
        await acts[act]().catch(unlessRefused);
      }
      answerWith('succeeded');
      await report('succeeded', isPending, shop);
      await shop.checkout.refund({ saleId, rest: true });
      const gone = [...atProvider.values()].filter(({ status }) => status === 'succeeded');
      expect(gone.reduce((all, { amount }) => all + amount.amount, 0)).toBe(3500);
      expect(await shop.balances()).toEqual({ a: 1000, b: 1500 });
    },
  );
  await fc.assert(history, { numRuns: 25 });
  expect(await shop.discrepancies()).toEqual([]);
});
