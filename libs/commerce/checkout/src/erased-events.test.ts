import { SalePaid } from '@mortise/sale';
import { expect, it } from 'vitest';
import { method, openShop, paid } from './shop.fixture.js';

it("erases a sale's events by the id of its customer alone, and leaves another's", async () => {
  const shop = await openShop(undefined, [method('card', paid)], { record: [SalePaid] });
  for (const customerId of ['ada', 'bob']) {
    const { id } = await shop.shopping.openBasket(shop.mugs(1), { customerId });
    await shop.submit('card', { basketId: id });
  }
  await shop.holders.find(({ name }) => name === 'events').erase({ customerId: 'ada' });
  expect((await shop.events()).map(({ payload }) => payload.sale.customerId)).toEqual(['bob']);
});
