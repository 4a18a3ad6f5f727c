import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { method, openShop, paid, refunded } from '../shop.fixture.js';

const usd = (amount) => money(amount, 'USD');

it.each([
  ['with the shipping', { shipping: true }, 300],
  ['with the rest', { rest: true }, 2300],
])('pays back the fee of a sale that has nothing to ship %s', async (_, extent, amount) => {
  const card = method('card', paid, { refund: refunded });
  const shop = await openShop(await databases[0].newUrl(), [card]);
  const variants = [{ optionValues: [], price: usd(2000), requiresShipping: false }];
  const [{ id: variantId }] = await shop.catalog.save([{ handle: 'song', name: 'Song', variants }]);
  await shop.inventory.count([{ variantId, tracked: false }], 'test');
  const { id: basketId } = await shop.shopping.openBasket([{ variantId, quantity: 1 }]);
  const feesFor = () => [{ id: 'handling', label: 'Handling', amount: usd(300) }];
  const { sale } = await shop.submit('card', { basketId, feesFor });
  expect(sale.shipping).toBeNull();

  const { refund } = await shop.checkout.refund({ saleId: sale.id, ...extent });
  expect(refund).toMatchObject({ amount: usd(amount), shipping: true });
  expect(await shop.sales.takings(1)).toMatchObject([{ amount: 2300 - amount }]);
  expect(await shop.discrepancies()).toEqual([]);
});
