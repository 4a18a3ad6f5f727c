import { buyer, databases } from '@mortise/testing';
import { expect, it, vi } from 'vitest';
import { from, shopWith, usd } from '../wallet.fixture.js';

async function open(balances = {}, more = {}) {
  const feeFor = vi.fn(() => ({ amount: usd(300) }));
  return {
    feeFor,
    ...(await shopWith(await databases[0].newUrl(), balances, { members: { feeFor }, ...more })),
  };
}

it("adds the method's fee to the sale and to the order, beside the app's own", async () => {
  const { submit, request, feeFor } = await open();
  const feesFor = () => [{ id: 'packing', label: 'Packing', amount: usd(100) }];
  await expect(submit('card', { expectedTotal: 6000 })).rejects.toMatchObject({
    details: { total: 6300 },
  });
  expect((await submit('card', { feesFor })).sale.totals).toMatchObject({
    fees: usd(400),
    total: usd(6400),
  });
  expect(request().order.fees).toEqual([
    { label: 'Packing', amount: usd(100) },
    { label: 'CARD', amount: usd(300) },
  ]);
  expect(feeFor).toHaveBeenCalledWith({
    amount: usd(6000),
    country: buyer.shippingAddress.country,
  });
});

it('charges no fee for a basket that costs nothing', async () => {
  const { submit } = await open({}, { price: 0 });
  expect(await submit('card')).toMatchObject({
    payment: null,
    sale: { totals: { total: usd(0) } },
  });
});

it.each([
  { balance: 5999, total: 6300, rest: [301] },
  { balance: 6000, total: 6000, rest: [] },
  { balance: 6100, total: 6000, rest: [] },
])('comes to $total with a balance of $balance, as quoted', async ({ balance, total, rest }) => {
  const { submit, card, choices, basketId, discrepancies } = await open({ a: balance });
  expect(
    await choices.totalFor({ ...buyer, basketId, paymentMethod: 'card', ...from('a') }),
  ).toEqual(usd(total));
  for (const expectedTotal of [1, 12_300 - total])
    await expect(submit('card', { ...from('a'), expectedTotal })).rejects.toMatchObject({
      code: 'total-changed',
      details: { total },
    });
  expect((await submit('card', { ...from('a'), expectedTotal: total })).sale.paid).toEqual(
    usd(total),
  );
  expect(card.start.mock.calls.map(([{ amount }]) => amount.amount)).toEqual(rest);
  expect(await discrepancies()).toEqual([]);
});

it('drops the fee if the balance grows between two tries', async () => {
  const checkEligibility = async () => shop.fund({ a: 6100 });
  const shop = await open(
    { a: 1000 },
    { members: { feeFor: () => ({ amount: usd(300) }), checkEligibility } },
  );
  expect(await shop.submit('card', from('a'))).toMatchObject({
    payment: null,
    sale: { paid: usd(6000) },
  });
  expect(await shop.balances()).toEqual({ a: 100 });
});
