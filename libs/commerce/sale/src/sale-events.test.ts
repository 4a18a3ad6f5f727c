import { expect, it } from 'vitest';
import { line, openShop, usd } from './shop.fixture.js';

it('announces a credit while the sale stands, and the cancellation of a rest once', async () => {
  const { sell, sales, published } = await openShop(undefined, { mug: 9 });
  const unpaid = () => sell([line('mug', 3)], { isPaid: false });
  const [whole, partly] = [await unpaid(), await unpaid()];
  published.length = 0;

  await sales.addCredit(whole.id, usd(100));
  await sales.cancel(whole.id);
  await sales.addCredit(whole.id, usd(100));
  expect(published.splice(0)).toEqual(['sale.credited', 'sale.cancelled']);

  await sales.ship(partly.id, [line('mug', 1)]);
  await sales.cancel(partly.id);
  await sales.cancel(partly.id);
  expect(published).toEqual(['sale.partly-cancelled']);
});
