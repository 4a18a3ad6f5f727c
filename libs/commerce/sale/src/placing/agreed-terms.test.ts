import { databases } from '@mortise/testing';
import { expect, it, vi } from 'vitest';
import { line, openShop, usd } from '../shop.fixture.js';

/** A basket of 10.00, with the coupon TEN that takes 1.00 off while it lasts. */
async function withCoupon() {
  const discounts = {
    isLive: true,
    discountsFor: async ({ couponCode }) =>
      discounts.isLive && couponCode === 'TEN'
        ? [{ id: 'ten', amount: usd(100), isCoupon: true }]
        : [],
    objectionToCoupon: async () => 'It is used up.',
    redeem: vi.fn(async () => true),
    release: vi.fn(async () => undefined),
  };
  const shop = await openShop(await databases[0].newUrl(), { a: 1 }, {}, discounts);
  const { id } = await shop.shopping.openBasket([line('a', 1)]);
  return { ...shop, discounts, basket: await shop.shopping.setCoupon(id, ' TEN ') };
}

it('keeps its coupon when a worse one is refused, and drops it for a blank', async () => {
  const { shopping, basket } = await withCoupon();
  await expect(shopping.setCoupon(basket.id, 'OTHER')).rejects.toMatchObject({
    code: 'invalid-coupon',
    message: 'It is used up.',
  });
  expect(await shopping.getBasket(basket.id)).toMatchObject({
    coupon: { code: 'TEN', problem: null },
    totals: { total: usd(900) },
  });
  expect((await shopping.setCoupon(basket.id, ' ')).coupon).toBeNull();
});

it("redeems a discount in the customer's name, and gives it back when the sale ends", async () => {
  const { shopping, basket, freeze, sales, discounts } = await withCoupon();
  await shopping.setCustomer(basket.id, 'customer');
  await sales.abandon((await freeze(basket)).id);
  await sales.cancel((await freeze(basket)).id);
  expect(discounts.redeem.mock.lastCall).toEqual([
    {
      basketId: basket.id,
      discountIds: ['ten'],
      amounts: { ten: expect.objectContaining({ currency: 'USD' }) },
      email: 'shopper@example.com',
      customerId: 'customer',
    },
  ]);
  expect(discounts.release.mock.calls).toEqual([
    [basket.id, 'unpaid'],
    [basket.id, 'merchant'],
  ]);
});

it('sells without a discount that was shown only to a shopper who has seen the new total', async () => {
  const { basket, freeze, discounts } = await withCoupon();
  discounts.redeem.mockImplementation(async () => (discounts.isLive = false));
  await expect(freeze(basket)).rejects.toThrow('It is used up. The total is now $10.00.');
  expect((await freeze(basket, { expectedTotal: 1000 })).discounts).toEqual([]);
});

it('gives up on a discount that is offered and never redeemed', async () => {
  const { basket, freeze, discounts } = await withCoupon();
  discounts.redeem.mockResolvedValue(false);
  await expect(freeze(basket)).rejects.toThrow('A discount has been used up.');
});

it.each([
  ['its discount is still there', () => undefined, 'completed'],
  [
    'its discount is used up',
    ({ discounts }) => discounts.redeem.mockResolvedValue(false),
    'cancelled',
  ],
])('revives a sale only with its discount: %s', async (_, meanwhile, status) => {
  const shop = await withCoupon();
  const { id } = await shop.sales.abandon((await shop.freeze(shop.basket)).id);
  meanwhile(shop);
  expect((await shop.sales.revive(id)).state.status).toBe(status);
});

it('gives the discount back if a sale cannot be revived for want of stock', async () => {
  const { sales, freeze, basket, setStock, discounts } = await withCoupon();
  const { id } = await sales.abandon((await freeze(basket)).id);
  await setStock({ a: 0 });
  discounts.release.mockClear();
  expect((await sales.revive(id)).state.status).toBe('cancelled');
  expect(discounts.release.mock.calls).toEqual([[basket.id, 'unpaid']]);
});
