import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { completionOf, nextReduction } from '../index.js';
import { afterSale, due, redirect, refunded } from '../shop.fixture.js';

describe.each(databases)('turnover on $name', ({ newUrl }) => {
  it('is reduced once for a refund that fails and is paid anew, and by the rest on cancelling', async () => {
    const { checkout, moneyOwed, id, clock, ...shop } = await afterSale(await newUrl());
    const taken = [];
    async function amounts() {
      const purchase = await checkout.get(id);
      for (let next; (next = nextReduction(purchase, taken));) taken.push(next);
      return taken.map(({ amount }) => amount.amount);
    }
    const { id: refundId, reference, amount } = (await shop.refund({ amount: 1500 })).refund;
    const succeededAt = clock.now();
    expect(await amounts()).toEqual([1500]);
    clock.advance(60);
    await shop.notify({ status: 'failed', reason: 'Card closed.', refundId, reference, amount });
    expect((await checkout.get(id)).refunds).toMatchObject([{ state: 'failed', succeededAt }]);
    await moneyOwed.pay(id);
    expect(await amounts()).toEqual([1500]);
    await checkout.cancel(id);
    await moneyOwed.pay(id);
    expect(await amounts()).toEqual([1500, 4500]);
  });
});

it.each([
  ['was paid', {}, true],
  ['was due', { start: due }, true],
  ['was paid too late', { start: redirect, calls: { refund: refunded } }, false],
])('tells whether a cancelled sale that %s had completed, recorded or not', async (_, how, had) => {
  const { checkout, id, notify } = await afterSale(await databases[0].newUrl(), how);
  await checkout.cancel(id);
  if (!had) await notify();
  const purchase = await checkout.get(id);
  const { sale } = purchase;
  const older = {
    ...purchase,
    sale: { ...sale, state: { ...sale.state, completedAt: undefined } },
  };
  const expected = had ? sale.placedAt : undefined;
  expect([completionOf(purchase), completionOf(older)]).toEqual([expected, expected]);
});
