import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { afterSale, down, due, paid, redirect, refunded, refused } from './shop.fixture.js';

const usd = (amount) => money(amount, 'USD');
const expired = () => ({ status: 'failed', cause: 'cancelled' });
const approved = () => ({ status: 'approved', reference: 'ref' });

describe.each(databases)('cancelling on $name', ({ newUrl }) => {
  const sell = async (more) => afterSale(await newUrl(), more);
  const ways = [
    ['cancel', ({ checkout, id }) => checkout.cancel(id)],
    ['the rest', ({ refund }) => refund({ rest: true })],
  ];

  it.each(ways)(
    'by %s refunds money that arrives while the payment is being closed',
    async (_, cancel) => {
      const closing = async (payment) => (await shop.notify(), paid(payment));
      const shop = await sell({ start: redirect, calls: { cancel: closing, refund: refunded } });
      expect((await cancel(shop)).sale).toMatchObject({
        state: { cause: 'merchant' },
        paid: usd(6000),
        refunded: usd(6000),
      });
      expect([(await shop.stock()).available, await shop.discrepancies()]).toEqual([5, []]);
    },
  );

  it.each(ways)('by %s waits for a capture, and refunds what it takes', async (_, cancel) => {
    const shop = await sell({ start: approved, calls: { capture: down, refund: refunded } });
    await expect(cancel(shop)).rejects.toMatchObject({ code: 'payment-in-progress' });
    shop.card.capture.mockImplementation(async (payment) => paid(payment));
    expect((await cancel(shop)).sale).toMatchObject({
      state: { cause: 'merchant' },
      refunded: usd(6000),
    });
  });

  it.each([
    [
      'revives a sale that was closed unpaid',
      false,
      { state: { status: 'completed' }, refunded: usd(0) },
    ],
    [
      'goes back if the merchant has cancelled that sale too',
      true,
      { state: { status: 'cancelled' }, refunded: usd(6000) },
    ],
  ])('late money %s', async (_, isCancelled, expected) => {
    const shop = await sell({ start: redirect, calls: { cancel: expired, refund: refunded } });
    await shop.checkout.abandon(shop.id);
    if (isCancelled) await shop.checkout.cancel(shop.id);
    await shop.notify();
    expect([await shop.sale(), await shop.discrepancies()]).toMatchObject([
      { ...expected, owed: usd(0) },
      [],
    ]);
  });

  it('asks the merchant to send late money back if its method cannot', async () => {
    const shop = await sell({ start: redirect, calls: {} });
    await shop.checkout.cancel(shop.id);
    await shop.notify();
    expect([(await shop.sale()).owed, await shop.announced()]).toEqual([
      usd(6000),
      ['refund.due 6000'],
    ]);
  });

  it('a paid sale sends nothing, and leaves all of it owed', async () => {
    const { checkout, id, card, refund, mugs, discrepancies } = await sell();
    expect((await checkout.cancel(id)).sale.owed).toEqual(usd(6000));
    expect([card.refund.mock.calls, await discrepancies()]).toEqual([
      [],
      ['Sale 1001 is cancelled, and $60.00 has not been refunded.'],
    ]);
    expect((await refund({ lines: mugs(1) })).sale.owed).toEqual(usd(4000));
    expect((await refund({ rest: true })).sale).toMatchObject({
      refunded: usd(6000),
      owed: usd(0),
    });
  });

  it('the rest pays for unshipped units once, and leaves what has shipped sold', async () => {
    const { refund, ship, sale, stock, discrepancies } = await sell();
    await ship(1);
    await Promise.all([1, 2, 3].map(() => refund({ rest: true })));
    expect(await sale()).toMatchObject({
      state: { status: 'completed' },
      deliveryStatus: 'shipped',
      refunded: usd(4000),
    });
    expect([await stock(), await discrepancies()]).toMatchObject([{ onHand: 4, available: 4 }, []]);
  });

  it('the rest pays all that is left after other refunds, and restocks nothing that was written off', async () => {
    const { refund, mugs, stock, discrepancies } = await sell();
    await refund({ lines: mugs(1) });
    await refund({ amount: 60 });
    expect(await refund({ rest: true })).toMatchObject({
      refund: { amount: usd(3940) },
      sale: { paymentStatus: 'refunded' },
    });
    expect([(await stock()).available, await discrepancies()]).toEqual([4, []]);
  });

  it.each([0, 1])(
    'the rest stays owed when it is refused, and a repeat tries again (%i shipped)',
    async (shipped) => {
      const { refund, card, ship, discrepancies } = await sell();
      const owed = 6000 - shipped * 2000;
      if (shipped) await ship(shipped);
      card.refund.mockImplementationOnce(refused).mockImplementationOnce(refused);
      for (let tries = 0; tries < 2; tries++)
        await expect(refund({ rest: true })).rejects.toMatchObject({
          code: 'refund-refused',
          details: { owed },
        });
      expect(await discrepancies()).toHaveLength(1);
      expect((await refund({ rest: true })).sale).toMatchObject({
        refunded: usd(owed),
        owed: usd(0),
      });
      expect(await discrepancies()).toEqual([]);
    },
  );

  it('the rest pays nothing that the merchant has waived', async () => {
    const { checkout, moneyOwed, refund, id } = await sell();
    await checkout.cancel(id);
    await moneyOwed.waive(id);
    expect((await refund({ rest: true })).sale).toMatchObject({ refunded: usd(0), owed: usd(0) });
  });

  it.each([
    [0, 4000, 0],
    [1000, 4000, 0],
    [3000, 3000, 1000],
    [6000, 0, 0],
  ])(
    'a partly shipped invoice with %i paid takes %i off it, once',
    async (part, credited, owed) => {
      const { checkout, id, ship, sale, refund, discrepancies } = await sell({
        start: due,
        calls: {},
      });
      if (part > 0) await checkout.recordPayment(id, part);
      await ship(1);
      for (let times = 0; times < 2; times++) await checkout.cancel(id);
      expect([await sale(), await discrepancies()]).toMatchObject([
        { credited: usd(credited), owed: usd(owed), refunded: usd(0) },
        [],
      ]);
      expect((await refund({ rest: true, sent: false })).sale).toMatchObject({
        credited: usd(credited),
        owed: usd(4000 - credited),
      });
    },
  );

  it('an amount of an unpaid invoice is refused, with the way to reduce it', async () => {
    const { refund } = await sell({ start: due, calls: {} });
    await expect(refund({ amount: 500 })).rejects.toMatchObject({
      code: 'refund-too-large',
      message: expect.stringContaining('unpaid invoice, refund "lines"'),
    });
  });

  it('the rest of an unpaid invoice leaves it failed, and not paid', async () => {
    const { refund } = await sell({ start: due, calls: {} });
    expect((await refund({ rest: true })).sale).toMatchObject({
      paymentStatus: 'failed',
      credited: usd(6000),
      owed: usd(0),
    });
  });
});
