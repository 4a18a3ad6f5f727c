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

it('announces a sale as paid once a credit clears the rest, if any of its money stays', async () => {
  const { sell, sales, published } = await openShop(undefined, { mug: 9 });
  async function afterCredit(paid, owed) {
    const { id } = await sell([line('mug', 2)], { isPaid: false });
    await sales.addPayment(id, usd(paid));
    await sales.addOwed(id, usd(owed));
    published.length = 0;
    for (const credit of [1900 - paid, 100, 1]) await sales.addCredit(id, usd(credit));
    return published.map((name) => name.replace('sale.', '')).join(' ');
  }
  expect(await afterCredit(1000, 0)).toBe('credited credited paid credited');
  expect(await afterCredit(1000, 1000)).toBe('credited credited credited');
  expect(await afterCredit(0, 0)).toBe('credited credited credited');
});
