import { standIn } from '@mortise/module-testkit';
import { MortiseError } from '@mortise/modules';
import { SalePaid } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { CheckoutRule } from '../index.js';
import { down, due, paid, redirect, refunded } from '../shop.fixture.js';
import { from, partOf, paymentsOf, secretOf, shopWith, tracesIn, usd } from '../wallet.fixture.js';

const codeOf = (promise) =>
  promise.then(
    () => 'placed',
    ({ code }) => code,
  );
const amountsOf = (entries) => entries.map(({ amount }) => amount.amount);
const returnUrls = () => ({ returnUrl: '/', cancelUrl: '/' });
const newFile = databases[0].newUrl;

describe.each(databases)('part payments on $name', ({ newUrl }) => {
  it('are taken in order, each account once, and the method takes the rest', async () => {
    const shop = await shopWith(await newUrl(), { a: 1000, b: 1500 });
    const { sale, partPayments } = await shop.submit('card', from('b', 'a', 'b'));
    expect(partPayments).toEqual([
      { method: 'wallet', label: 'Wallet b', amount: usd(1500), returned: usd(0) },
      { method: 'wallet', label: 'Wallet a', amount: usd(1000), returned: usd(0) },
    ]);
    expect(shop.request()).toMatchObject({ amount: usd(3500), order: { partPayments: usd(2500) } });
    expect(sale).toMatchObject({ paid: usd(6000), paymentStatus: 'paid' });
    expect(amountsOf(await shop.checkout.receiptsOf(sale.id))).toEqual([1500, 1000, 3500]);
    expect(await shop.submit('card', from('b', 'a', 'b'))).toMatchObject({
      isNew: false,
      partPayments,
    });
    expect([await shop.balances(), await shop.discrepancies()]).toEqual([{ a: 0, b: 0 }, []]);
    expect(await tracesIn(shop)).not.toContain(secretOf(''));
  });

  it('can pay a whole sale, which is then refunded, cancelled and erased like any other', async () => {
    const shop = await shopWith(await newUrl(), { a: 7000, empty: 0, b: 500 });
    const { sale, payment } = await shop.submit('card', from('a', 'empty', 'b'));
    expect([payment, sale.state.status, sale.paymentStatus]).toEqual([null, 'completed', 'paid']);
    expect(await shop.balances()).toEqual({ a: 1000, empty: 0, b: 500 });
    expect((await shop.sales.takings(1))[0].amount).toBe(6000);

    const { refund } = await shop.checkout.refund({ saleId: sale.id, lines: shop.mugs(1) });
    expect(refund).toMatchObject({
      state: 'succeeded',
      byHand: false,
      to: [{ label: 'Wallet a', amount: usd(2000) }],
    });
    await shop.checkout.cancel(sale.id);
    await expect(shop.checkout.anonymise(sale.id)).rejects.toMatchObject({
      code: 'sale-unfinished',
    });
    expect((await shop.moneyOwed.pay(sale.id, 4000)).sale.paymentStatus).toBe('refunded');
    await shop.checkout.anonymise(sale.id);
    expect([(await shop.balances()).a, await shop.discrepancies()]).toEqual([7000, []]);
    expect(shop.card.start).not.toHaveBeenCalled();
  });

  it.each([
    ['fails', (shop) => shop.tell({ outcome: { status: 'failed', cause: 'declined' } })],
    ['expires', (shop) => (shop.clock.advance(1801), shop.checkout.reconcile())],
    ['is abandoned', (shop, id) => shop.checkout.abandon(id)],
    ['is cancelled', (shop, id) => shop.checkout.cancel(id)],
    [
      'is cancelled with a refund of the rest',
      (shop, saleId) => shop.checkout.requestRefund({ saleId, rest: true }),
    ],
  ])('go back as never paid if the rest %s, and late money is refunded', async (_, end) => {
    const shop = await shopWith(await newUrl(), { a: 1000, b: 1500 }, { start: redirect });
    const { sale } = await shop.submit('card', from('a', 'b'));
    expect(sale).toMatchObject({ paid: usd(2500), paymentStatus: 'pending' });
    await end(shop, sale.id);
    expect(await shop.checkout.get(sale.id)).toMatchObject({
      sale: { paid: usd(0), owed: usd(0), refunded: usd(0), paymentStatus: 'failed' },
      partPayments: [{ returned: usd(1000) }, { returned: usd(1500) }],
      refunds: [],
    });
    expect([await shop.checkout.receiptsOf(sale.id), await shop.discrepancies()]).toEqual([[], []]);

    await shop.tell();
    expect(await shop.sales.get(sale.id)).toMatchObject({
      state: { status: 'cancelled' },
      refunded: usd(3500),
    });
    expect(shop.card.refund.mock.calls).toMatchObject([[{ amount: usd(3500) }]]);
    expect([await shop.balances(), await shop.discrepancies()]).toEqual([{ a: 1000, b: 1500 }, []]);
  });

  async function racers(shop, count) {
    const variants = [{ optionValues: [], price: usd(6000) }];
    const drafts = Array.from({ length: count }, (_, index) => ({
      handle: `p${index}`,
      name: 'Pot',
      variants,
    }));
    const ids = (await shop.catalog.save(drafts)).map(({ id }) => id);
    await shop.inventory.count(
      ids.map((variantId) => ({ variantId, onHand: 1 })),
      'test',
    );
    const nodes = [shop, await shop.another()];
    const baskets = await Promise.all(
      ids.map((variantId) => shop.shopping.openBasket([{ variantId, quantity: 1 }])),
    );
    return baskets.map(
      ({ id }, index) =>
        (more) =>
          nodes[index % 2].checkout.submit({
            ...buyer,
            basketId: id,
            paymentMethod: 'card',
            returnUrls,
            ...more,
          }),
    );
  }

  it('spend one balance once among baskets that race for it on two servers', async () => {
    const shop = await shopWith(await newUrl(), { a: 8000 });
    const codes = await Promise.all(
      (await racers(shop, 10)).map((submit) => codeOf(submit(from('a')))),
    );
    expect(codes.toSorted()).toEqual([...Array(8).fill('no-funds'), 'placed', 'placed']);
    expect(amountsOf(shop.card.start.mock.calls.flat())).toEqual([4000]);
    expect([await shop.balances(), await shop.discrepancies()]).toEqual([{ a: 0 }, []]);
  });

  it('do not deadlock when shoppers name them in opposite orders', async () => {
    const takes = [];
    const shop = await shopWith(
      await newUrl(),
      { a: 1000, b: 1000 },
      {
        start: () => ({ status: 'failed', cause: 'declined' }),
        hooks: { afterTake: (account) => takes.push(account) },
      },
    );
    const submits = await racers(shop, 8);
    const codes = await Promise.all(
      submits.map((submit, index) => codeOf(submit(index % 2 ? from('a', 'b') : from('b', 'a')))),
    );
    // A transaction that ran again after a deadlock would have taken more often than this.
    const declined = codes.filter((code) => code === 'payment-declined').length;
    expect(takes).toHaveLength(declined * 2 + codes.filter((code) => code === 'no-funds').length);
    expect([await shop.balances(), await shop.discrepancies()]).toEqual([{ a: 1000, b: 1000 }, []]);
  });

  it('are taken once for twin requests, and go back once when all end the sale together', async () => {
    const shop = await shopWith(await newUrl(), { a: 1000 }, { start: redirect });
    const twins = await Promise.all([1, 2, 3, 4].map(() => shop.submit('card', from('a'))));
    expect(twins.filter(({ isNew }) => isNew)).toHaveLength(1);
    const [{ id }, other] = [twins[0].sale, await shop.another()];
    await Promise.all([
      shop.checkout.abandon(id),
      other.checkout.cancel(id),
      shop.tell({ outcome: { status: 'failed', cause: 'cancelled' } }, other),
    ]);
    expect([await shop.balances(), await shop.discrepancies()]).toEqual([{ a: 1000 }, []]);
  });
});

it('refuses what cannot be paid, and takes nothing', async () => {
  const shop = await shopWith(await newFile(), { a: 1000, empty: 0, ada: 9000 });
  const refusals = [
    [
      'card',
      from('a', 'empty'),
      { code: 'no-funds', message: expect.stringContaining('Wallet empty') },
    ],
    ['card', { ...from('ada'), email: 'ada@example.com' }, { code: 'no-funds' }],
    ['', from('a'), { code: 'payment-incomplete', details: { rest: 5000 } }],
    ['wallet', { paymentInput: partOf('a').input }, { code: 'payment-incomplete' }],
    ['', {}, { code: 'unknown-payment-method' }],
    ['card', { partPayments: [{ method: 'card' }] }, { code: 'unknown-payment-method' }],
    ['card', from(...Array(11).fill('a')), { code: 'too-many-parts' }],
    ['card', from('a', 'nobody'), { message: 'There is no code ***.' }],
    [
      'card',
      { partPayments: [partOf('a'), { method: 'wallet' }] },
      { details: { fields: { 'partPayments.1.input.code': 'Fill this in.' } } },
    ],
    [
      'card',
      { ...from('a'), expectedRest: 4000 },
      { code: 'total-changed', details: { rest: 5000 } },
    ],
  ];
  for (const [method, given, error] of refusals)
    await expect(shop.submit(method, given)).rejects.toMatchObject(error);
  expect([await shop.balances(), (await shop.basket()).status]).toEqual([
    { a: 1000, empty: 0, ada: 9000 },
    'open',
  ]);

  const { partPayments } = await shop.submit('wallet', {
    ...from('a'),
    paymentInput: partOf('ada').input,
    customerId: 'ada',
  });
  expect(amountsOf(partPayments)).toEqual([1000, 5000]);
});

it('refuses a method that is toggled off, and one that takes more than it was asked for', async () => {
  const off = await shopWith(
    await newFile(),
    { a: 1000 },
    { checkout: { offer: { wallet: 'off' } } },
  );
  expect(await codeOf(off.submit('card', from('a')))).toBe('unknown-payment-method');
  const greedy = await shopWith(
    await newFile(),
    { a: 1000 },
    { hooks: { take: async () => usd(6001) } },
  );
  await expect(greedy.submit('card', from('a'))).rejects.toThrow('at most 6000 USD');
});

it('gives the repeat of a finished checkout its sale, even if the funds can no longer be found', async () => {
  const lookUp = vi
    .fn()
    .mockResolvedValueOnce({ account: 'a', label: 'A' })
    .mockRejectedValue(new MortiseError('limit', 'too-many-tries', 'Wait.'));
  const { submit } = await shopWith(await newFile(), { a: 6000 }, { hooks: { lookUp } });
  const { sale } = await submit('', from('a'));
  expect(await submit('', from('a'))).toMatchObject({ isNew: false, sale });
});

it('gives up an open payment for other parts, which can use the same balance again', async () => {
  const shop = await shopWith(await newFile(), { a: 1000, b: 1500 }, { start: redirect });
  for (const parts of [from('a'), from('a', 'b'), from('b', 'a'), from(), from('b')])
    expect([
      (await shop.submit('card', parts)).isNew,
      (await shop.submit('card', parts)).isNew,
    ]).toEqual([true, false]);
  expect([await shop.balances(), await shop.discrepancies()]).toEqual([{ a: 1000, b: 0 }, []]);
});

it('counts only the rest from the provider, and refunds nothing while that is awaited', async () => {
  const shop = await shopWith(await newFile(), { a: 1000 }, { start: redirect });
  const { id } = (await shop.submit('card', from('a'))).sale;
  await shop.tell({ outcome: paid({ amount: usd(6000) }) });
  expect(await codeOf(shop.checkout.refund({ saleId: id, amount: 1000 }))).toBe('wrong-sale-state');
  await shop.tell();
  expect((await shop.sales.get(id)).paid).toEqual(usd(6000));
});

it('asks an invoice for the rest only', async () => {
  const shop = await shopWith(await newFile(), { a: 1000 }, { start: due, calls: {} });
  const { sale } = await shop.submit('card', from('a'));
  expect(sale.paymentStatus).toBe('due');
  await expect(shop.checkout.recordPayment(sale.id, 5001)).rejects.toMatchObject({
    details: { outstanding: 5000 },
  });
  expect((await shop.checkout.recordPayment(sale.id, 5000)).sale.paymentStatus).toBe('paid');
  expect(await shop.discrepancies()).toEqual([]);
});

it.each([
  [1000, 'card'],
  [6000, 'wallet'],
])(
  'shows rules a part of %i and the method %s, and announces the payment once',
  async (balance, paymentMethod) => {
    const check = vi
      .fn()
      .mockRejectedValueOnce(new MortiseError('limit', 'too-many-tries', 'Wait.'));
    const shop = await shopWith(
      await newFile(),
      { a: balance },
      { standIns: [standIn(CheckoutRule, { check })], record: [SalePaid] },
    );
    expect([await codeOf(shop.submit('card', from('a'))), await shop.balances()]).toEqual([
      'too-many-tries',
      { a: balance },
    ]);
    await shop.submit('card', from('a'));
    expect(check.mock.lastCall).toMatchObject([{ paymentMethod, sale: { paid: usd(balance) } }]);
    expect(await shop.events()).toMatchObject([
      { name: 'sale.paid', payload: { sale: { paid: 6000 } } },
    ]);
  },
);

it('gives the parts back when a provider stays silent until the sale is given up', async () => {
  const shop = await shopWith(
    await newFile(),
    { a: 1000 },
    { start: down, calls: { refund: refunded } },
  );
  expect(await codeOf(shop.submit('card', from('a')))).toBe('payment-unconfirmed');
  shop.clock.advance(3601);
  await shop.checkout.reconcile();
  expect(await shop.balances()).toEqual({ a: 1000 });
});

it('has an audit that notices parts which differ from the books', async () => {
  const shop = await shopWith(await newFile(), { a: 1000 });
  const { sale } = await shop.submit('card', from('a'));
  await shop.checkout.refund({ saleId: sale.id, amount: 6000 });
  const payments = paymentsOf(shop, [{ id: 'wallet', take: async () => usd(100), giveBack() {} }]);
  await payments.withRecord(sale.id, async (record) => {
    await payments.releaseParts(record);
    await payments.takeParts(sale, [{ method: 'wallet', account: 'b', label: 'B' }], usd(100));
  });
  expect(await shop.discrepancies()).toEqual(
    expect.arrayContaining([
      'Sale 1001 counts $50.00 as paid, but its receipts add up to $51.00.',
      'Sale 1001 has asked card for $50.00, but its parts left $49.00.',
      'Sale 1001 has refunded $10.00 to Wallet a, which paid $0.00.',
      'Sale 1001 is completed, but Wallet a has had its money back.',
    ]),
  );
});
