import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { buyer } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

const japan = { id: 'jp', name: 'Japan', currency: 'JPY', countries: [] };
const markets = [
  standIn(MarketDirectory, {
    list: async () => [{ id: 'default', name: 'Shop', currency: 'USD', countries: [] }, japan],
    find: async () => japan,
  }),
  standIn(MarketPrices, {
    pricesIn: async (_, variants) =>
      new Map(variants.map((one) => [one.id, { ...one, price: money(1500, 'JPY') }])),
  }),
];

async function open() {
  const shop = await openAdmin({ standIns: markets });
  const sellInYen = async (units, paymentMethod) => {
    const { id } = await shop.shopping.openBasket([shop.mug(units)], { market: 'jp' });
    const returnUrls = () => ({ returnUrl: '/', cancelUrl: '/' });
    return (await shop.checkout.submit({ ...buyer, basketId: id, paymentMethod, returnUrls })).sale;
  };
  return { ...shop, sellInYen };
}

it("reads and shows a sale's amounts in its own currency", async () => {
  const { boss, sellInYen } = await open();
  const page = await boss.open(`/admin/sales/${(await sellInYen(3, 'invoice')).id}`);
  expect([page.fields.received, page.text]).toEqual([
    '4500',
    expect.stringMatching(/Market: Japan.*To collect¥4,500/s),
  ]);
  expect((await page.submit('/address', { country: 'DE' })).alert).toContain('¥900 instead of ¥0');
  expect((await page.submit('/payment', { received: '12.50' })).alert).toContain(
    'in JPY has at most 0 decimals',
  );

  const paid = await page.submit('/payment');
  expect(paid.html).toContain('recorded a payment of ¥4,500');
  const refunded = await paid.submit('/refund', { amount: '500' });
  expect(refunded.html).toContain('refunded ¥500');
  const cancelled = await refunded.submit('/cancel');
  expect(cancelled.text).toContain('You owe the shopper ¥4,000');
  const dashboard = await boss.open('/admin');
  expect(dashboard.rows.flat()).toContain('¥4,000');
  const confirmed = await cancelled.submit('/owed/confirm');
  expect(confirmed.html).toContain('confirmed a transfer of ¥4,000');
  for (const { text } of [page, paid, refunded, cancelled, confirmed])
    expect(text).not.toContain('$');
});

it('has figures for each currency on the dashboard, and lists sales with their market', async () => {
  const { boss, sell, mug, sellInYen } = await open();
  await sell([mug(1)]);
  expect((await boss.open('/admin')).text).not.toContain('(USD)');
  await sellInYen(2, 'card');
  await sellInYen(1, 'invoice');

  const { text, rows } = await boss.open('/admin');
  expect(text).toContain('(USD)Received$10.00Still due$0.00Sales1');
  expect(text).toContain('(JPY)Received¥3,000Still due¥1,500Sales2');
  expect(rows.filter(([name]) => name === 'mug')).toEqual([
    ['mug', '1', '$10.00'],
    ['mug', '3', '¥4,500'],
  ]);
  const listed = async (query) =>
    (await boss.open(`/admin/sales?${query}`)).rows.map((row) => row.slice(4));
  expect(await listed('sort=-total')).toEqual([
    ['', '$10.00'],
    ['Japan', '¥3,000'],
    ['Japan', '¥1,500'],
  ]);
  expect(await listed('currency=USD')).toEqual([['$10.00']]);
});

it("says that a bulk edit changes the shop's own prices", async () => {
  const { boss } = await open();
  const { text } = await boss.submit('/admin/products', {
    scope: 'all',
    change: 'raise',
    by: '1',
  });
  expect(text).toContain("This changes the prices in the shop's own currency.");
});
