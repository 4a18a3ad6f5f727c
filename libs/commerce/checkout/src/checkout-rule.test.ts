import { standIn } from '@mortise/module-testkit';
import { MortiseError } from '@mortise/modules';
import { expect, test, vi } from 'vitest';
import { CheckoutRule } from './index.js';
import { method, openShop, paid } from './shop.fixture.js';

test('a rule refuses an order in its own words, and leaves no sale and no payment', async () => {
  const card = method('card', paid);
  const check = vi.fn(({ sale }) => {
    if (sale.totals.total.amount < 5000)
      throw new MortiseError('conflict', 'too-small', 'Order for at least 50.00.');
  });
  const shop = await openShop(undefined, [card], { standIns: [standIn(CheckoutRule, { check })] });

  await expect(shop.submit('card')).rejects.toMatchObject({ code: 'too-small' });
  expect((await shop.sales.list({ limit: 1 })).items).toEqual([]);
  expect(await shop.basket()).toMatchObject({ status: 'open' });
  expect(card.start).not.toHaveBeenCalled();

  await shop.shopping.setQuantity(shop.basketId, shop.mugs(3)[0]);
  const { sale } = await shop.submit('card', { client: 'someone' });
  expect(await shop.submit('card')).toMatchObject({ isNew: false, sale: { id: sale.id } });
  expect(check).toHaveBeenCalledTimes(2);
  expect(check.mock.lastCall).toMatchObject([
    { sale: { id: sale.id }, paymentMethod: 'card', client: 'someone' },
  ]);
});

test("a rule learns who is signed in, who need not be the basket's owner", async () => {
  const check = vi.fn();
  const standIns = [standIn(CheckoutRule, { check })];
  const shop = await openShop(undefined, [method('card', paid)], { standIns });
  for (const customerId of ['ada', 'bob', undefined]) {
    const { id } = await shop.shopping.openBasket(shop.mugs(1), { customerId: 'ada' });
    await shop.submit('card', { basketId: id, customerId });
  }
  expect(check.mock.calls.map(([one]) => [one.sale.buyer.customerId, one.customerId])).toEqual([
    ['ada', 'ada'],
    ['ada', 'bob'],
    ['ada', null],
  ]);
});
