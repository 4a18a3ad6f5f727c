import { standIn } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { BasketRule } from '../index.js';
import { line, openShop } from '../shop.fixture.js';

it.each(databases)('a rule stops checkout, and no change to the basket ($name)', async (db) => {
  const rules = [
    ({ totals }) => (totals.subtotal.amount < 2000 ? 'Order at least 20.00.' : undefined),
    async ({ destination }) => (destination?.country === 'CH' ? 'Not to there.' : undefined),
  ].map((objectionTo) => standIn(BasketRule, { objectionTo }));
  const { shopping, freeze } = await openShop(await db.newUrl(), { a: 9 }, {}, undefined, rules);
  const basket = await shopping.openBasket([]);
  expect(basket.objections).toBeUndefined();

  const small = await shopping.addUnits(basket.id, line('a', 1));
  expect(small.objections).toEqual(['Order at least 20.00.']);
  const shippingAddress = { name: 'A', line1: 'B', city: 'C', postalCode: '8001', country: 'CH' };
  const objections = ['Order at least 20.00.', 'Not to there.'];
  expect(await shopping.getBasket(basket.id, { destination: shippingAddress })).toMatchObject({
    objections,
  });
  await expect(freeze(basket, { shippingAddress })).rejects.toMatchObject({
    code: 'basket-refused',
    details: { objections },
  });

  await shopping.addUnits(basket.id, line('a', 1));
  expect((await freeze(basket)).lines).toMatchObject([line('a', 2)]);
});
