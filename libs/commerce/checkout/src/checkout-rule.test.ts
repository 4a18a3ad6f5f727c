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
