import { money } from '@mortise/money';
import { unitAccountOf, unshippedUnitsOf } from '@mortise/sale';
import { databases } from '@mortise/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { afterSale, down, due, refunded, refused, startCheckout } from '../shop.fixture.js';

const usd = (amount) => money(amount, 'USD');
const accountOf = (sale) =>
  unitAccountOf(sale)
    .map(({ quantity, state, restocked, paidBack }) =>
      [
        quantity,
        state,
        restocked === null ? '' : restocked ? 'restocked' : 'written off',
        paidBack && 'paid back',
      ]
        .filter(Boolean)
        .join(' '),
    )
    .sort();

describe.each(databases)('refunds on $name', ({ newUrl }) => {
  const sell = async (more) => afterSale(await newUrl(), more);

  it('writes off a unit that is refunded before dispatch, and ships only the others', async () => {
    const { refund, mugs, ship, stock, announced, discrepancies } = await sell();
    const { sale } = await refund({ lines: mugs(1) });
    expect(unshippedUnitsOf(sale)).toEqual(mugs(2));
    await expect(ship(3)).rejects.toMatchObject({ code: 'units-unavailable' });
    expect((await ship(2)).deliveryStatus).toBe('shipped');
    expect(await stock()).toMatchObject({ onHand: 2, committed: 0, available: 2 });
    expect([await announced(), await discrepancies()]).toEqual([['sale.refunded 2000'], []]);
  });

  it('takes a sale that is refunded in full off the to-ship list, and frees its stock on cancelling', async () => {
    const { refund, ship, sales, checkout, id, stock, discrepancies } = await sell();
    expect((await refund({ amount: 6000 })).sale.deliveryStatus).toBe('nothing-to-ship');
    expect((await sales.list({ status: 'to-ship', limit: 9 })).items).toEqual([]);
    await expect(ship(1)).rejects.toThrow('refunded in full');
    expect((await stock()).available).toBe(2);
    await checkout.cancel(id);
    expect([(await stock()).available, await discrepancies()]).toEqual([5, []]);
  });

  it('refuses to ship a unit while the provider is answering its refund', async () => {
    let shipping;
    const answer = async (request) => (
      (shipping = await shop.ship(3).catch(({ code }) => code)),
      refunded(request)
    );
    const shop = await sell({ calls: { refund: answer } });
    await shop.refund({ lines: shop.mugs(1), restock: true });
    expect([shipping, await shop.stock()]).toMatchObject([
      'units-unavailable',
      { onHand: 5, available: 3 },
    ]);
  });

  it.each([
    [{ lines: 1 }, ['1 shipped', '1 to-ship', '1 withdrawn written off paid back']],
    [{ lines: 1, shipped: true }, ['1 shipped paid back', '2 to-ship']],
    [{ lines: 1, shipped: true, restock: true }, ['1 returned restocked paid back', '2 to-ship']],
    [{ lines: 3 }, ['1 shipped paid back', '2 withdrawn written off paid back']],
    [
      { lines: 2, restock: 1 },
      ['1 shipped', '1 withdrawn restocked paid back', '1 withdrawn written off paid back'],
    ],
    [{ amount: 100, restock: true }, ['1 shipped', '2 withdrawn restocked paid back']],
    [
      { amount: 100, restock: 3 },
      ['1 returned restocked paid back', '2 withdrawn restocked paid back'],
    ],
    [{ amount: 100 }, ['1 shipped', '2 to-ship']],
  ])('takes the right units of a sale that has shipped 1 of 3, for %j', async (order, account) => {
    const { refund, mugs, ship, discrepancies } = await sell();
    await ship(1);
    const units = (given) => (typeof given === 'number' ? mugs(given) : given);
    const { sale } = await refund({
      ...order,
      lines: units(order.lines),
      restock: units(order.restock),
    });
    expect([accountOf(sale), await discrepancies()]).toEqual([account, []]);
  });

  it.each([false, true])(
    'restocks once when two refunds ask for it (shipped: %s)',
    async (isShipped) => {
      const { refund, ship, stock, discrepancies } = await sell();
      if (isShipped) await ship(3);
      await Promise.all([1, 2].map(() => refund({ amount: 100, restock: true })));
      expect([await stock(), await discrepancies()]).toMatchObject([
        { onHand: 5, committed: 0 },
        [],
      ]);
    },
  );

  it('makes one refund for one key, and refuses the key for another', async () => {
    const { refund, card, mugs, sale } = await sell();
    await Promise.all([1, 2, 3].map(() => refund({ lines: mugs(1), key: 'k' })));
    expect(new Set(card.refund.mock.calls.map(([{ refundId }]) => refundId)).size).toBe(1);
    for (const other of [{ lines: mugs(2) }, { amount: 1 }])
      await expect(refund({ ...other, key: 'k' })).rejects.toMatchObject({
        code: 'idempotency-key-reused',
      });
    expect((await sale()).refunded).toEqual(usd(2000));
  });

  it('refuses an order that makes no sense, and changes nothing', async () => {
    const { refund, mugs, sale, card } = await sell();
    const before = await sale();
    for (const [code, order] of [
      ['invalid-request', {}],
      ['invalid-request', { amount: 1, lines: mugs(1) }],
      ['invalid-request', { amount: 1, rest: true }],
      ['invalid-amount', { amount: 0.5 }],
      ['invalid-quantity', { lines: mugs(0) }],
      ['invalid-quantity', { amount: 1, restock: mugs(4) }],
      ['units-unavailable', { lines: mugs(4) }],
      ['units-unavailable', { lines: mugs(1), shipped: true }],
      ['refund-too-large', { amount: 6001, restock: true }],
    ])
      await expect(refund(order)).rejects.toMatchObject({ code });
    expect([await sale(), card.refund.mock.calls]).toEqual([before, []]);
  });

  it('refuses to refund by a method that the shop no longer has', async () => {
    const url = await newUrl();
    const { id: saleId } = await afterSale(url);
    const { checkout } = await startCheckout(url, []);
    await expect(checkout.refund({ saleId, amount: 1 })).rejects.toThrow('Configure it again');
  });

  it('finishes a refund whose answer was lost, and owes the money until then', async () => {
    const { refund, card, clock, checkout, sale, discrepancies } = await sell();
    card.refund.mockImplementationOnce(down);
    expect(await refund({ amount: 500 })).toMatchObject({
      refund: { state: 'requested' },
      sale: { owed: usd(500) },
    });
    expect(await discrepancies()).toEqual([]);
    clock.advance(60);
    await checkout.reconcile();
    expect(await sale()).toMatchObject({ refunded: usd(500), owed: usd(0) });
  });

  it('owes nothing after a bare amount is refused on the spot', async () => {
    const { refund, ship, sale, discrepancies } = await sell({ calls: { refund: refused } });
    await expect(refund({ amount: 6000 })).rejects.toMatchObject({
      code: 'refund-refused',
      details: { owed: 0 },
    });
    expect([(await sale()).owed, await discrepancies()]).toEqual([usd(0), []]);
    expect((await ship(3)).deliveryStatus).toBe('shipped');
  });

  it.each([
    ['its lines', { lines: 1, restock: true }, 2000, 2],
    ['its amount', { amount: 2000 }, 2000, 2],
    ['more lines', { lines: 2 }, 4000, 1],
  ])(
    'keeps a refused unit withdrawn and owed, until a refund of %s',
    async (_, order, back, left) => {
      const { refund, card, mugs, discrepancies } = await sell();
      card.refund.mockImplementationOnce(refused);
      await expect(refund({ lines: mugs(1), restock: true })).rejects.toThrow('still owed $20.00');
      expect(await discrepancies()).toEqual([
        'Sale 1001 owes its shopper $20.00, and no refund is on its way.',
      ]);
      const { sale } = await refund({ ...order, lines: order.lines && mugs(order.lines) });
      expect([sale.refunded, sale.owed, unshippedUnitsOf(sale)]).toEqual([
        usd(back),
        usd(0),
        mugs(left),
      ]);
      expect(await discrepancies()).toEqual([]);
    },
  );

  it.each([[true], [1]])(
    'restocks nothing more when an amount with restock %j is tried again',
    async (restock) => {
      const { refund, card, mugs, ship, stock, discrepancies } = await sell();
      await ship(1);
      const order = { amount: 500, restock: restock === true || mugs(restock) };
      card.refund.mockImplementationOnce(refused).mockImplementationOnce(refused);
      await expect(refund(order)).rejects.toMatchObject({ code: 'refund-refused' });
      const before = await stock();
      await expect(refund(order)).rejects.toMatchObject({ details: { owed: 500 } });
      await refund(order);
      expect([await stock(), await discrepancies()]).toEqual([before, []]);
    },
  );

  it('tries a refused refund again in parts, and pays for no other unit', async () => {
    const { refund, card, mugs, ship, discrepancies } = await sell();
    await ship(1);
    card.refund.mockImplementationOnce(refused);
    await expect(refund({ rest: true })).rejects.toMatchObject({ details: { owed: 4000 } });
    expect((await refund({ lines: mugs(1) })).sale.owed).toEqual(usd(2000));
    await refund({ amount: 500 });
    const { sale } = await refund({ lines: mugs(1) });
    expect([sale.refunded, accountOf(sale), await discrepancies()]).toEqual([
      usd(4000),
      ['1 shipped', '2 withdrawn restocked paid back'],
      [],
    ]);
  });

  it.each([true, false])(
    'takes no refund of the other units for a retry of one with shipped: %s',
    async (shipped) => {
      const { refund, card, mugs, ship } = await sell();
      await ship(1);
      card.refund.mockImplementationOnce(refused);
      await expect(refund({ lines: mugs(1), shipped })).rejects.toMatchObject({
        code: 'refund-refused',
      });
      expect((await refund({ lines: mugs(1), shipped: !shipped })).sale.owed).toEqual(usd(2000));
      const { sale } = await refund({ lines: mugs(1), shipped });
      expect([sale.refunded, sale.owed, unshippedUnitsOf(sale)]).toEqual([
        usd(4000),
        usd(0),
        mugs(1),
      ]);
    },
  );

  it('counts as paid back only its lines, whatever else it restocks', async () => {
    const { refund, mugs, ship } = await sell();
    await ship(1);
    const order = { lines: mugs(1), restock: mugs(2) };
    await expect(refund({ ...order, shipped: false })).rejects.toMatchObject({
      code: 'invalid-request',
    });
    expect(accountOf((await refund(order)).sale)).toEqual([
      '1 shipped',
      '1 withdrawn restocked',
      '1 withdrawn restocked paid back',
    ]);
    expect((await refund({ rest: true })).sale.refunded).toEqual(usd(4000));
  });

  it('takes unpaid lines off an invoice, and records the rest as paid back by hand', async () => {
    const { refund, checkout, id, mugs, announced, discrepancies } = await sell({
      start: due,
      calls: {},
    });
    await checkout.recordPayment(id, 5000);
    expect(await refund({ lines: mugs(1) })).toMatchObject({
      refund: { state: 'succeeded', amount: usd(1000), credit: usd(1000) },
      sale: { credited: usd(1000), refunded: usd(1000), owed: usd(0) },
    });
    expect([await announced(), await discrepancies()]).toEqual([['sale.refunded 1000'], []]);
  });
});

it('pays back exactly the total, its discount and its tax, whichever refunds fail on the way', async () => {
  const terms = fc.record({
    price: fc.oneof(fc.nat(9), fc.nat(99_999)),
    off: fc.nat(20_000),
    included: fc.boolean(),
    refusals: fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
  });
  for (const { price, off, included, refusals } of fc.sample(terms, { seed: 7, numRuns: 20 })) {
    const taxOn = ({ amount }) => usd(Math.round(amount * 0.08875));
    const callbacks = {
      discounts: { discountsFor: async () => [{ id: 'off', amount: usd(off) }] },
      shipping: { optionsFor: async () => [{ id: 'post', price: usd(499) }] },
      tax: {
        taxFor: async ({ lines, shipping }) => ({
          included,
          lines: lines.map(({ amount }) => taxOn(amount)),
          shipping: taxOn(shipping),
        }),
      },
    };
    const { refund, card, mugs, checkout, id, discrepancies } = await afterSale(
      await databases[0].newUrl(),
      { price, callbacks },
    );
    for (const [index, isRefused] of refusals.entries()) {
      card.refund.mockImplementation(isRefused ? refused : refunded);
      await refund(index < 3 ? { lines: mugs(1) } : { shipping: true }).catch(({ code }) =>
        expect(code).toBe('refund-refused'),
      );
    }
    card.refund.mockImplementation(refunded);
    await refund({ rest: true });

    const { sale, refunds } = await checkout.get(id);
    const totalOf = (part) =>
      usd(
        refunds.reduce((all, one) => all + (one.state === 'succeeded' ? one[part].amount : 0), 0),
      );
    expect([totalOf('amount'), totalOf('discount'), totalOf('tax'), await discrepancies()]).toEqual(
      [sale.totals.total, sale.totals.discount, sale.totals.tax, []],
    );
  }
});
