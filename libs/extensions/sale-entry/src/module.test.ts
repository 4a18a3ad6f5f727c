import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { CheckoutRule, checkoutModule } from '@mortise/checkout';
import { AddressBook, CustomerSignIn, customerModule, sqlAddresses } from '@mortise/customer';
import { inventoryModule } from '@mortise/inventory';
import { asStaff, serveShop, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { Sales, saleModule } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { saleEntryModule } from './index.js';

const PATH = '/admin/enter-sale';
const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const contact = { email: 'bo@example.com', ...buyer.shippingAddress, country: 'DE' };

const twoMarkets = () => [
  { id: 'default', name: 'Shop', currency: 'USD', countries: [] },
  { id: 'jp', name: 'Japan', currency: 'JPY', countries: [] },
];
const directoryOf = (markets) =>
  standIn(MarketDirectory, {
    list: async () => markets,
    find: async (id) => markets.find((one) => one.id === id),
  });

/** `page` has one mug in its basket. `clients` are those that checkout's rules were told of. */
async function open(url, more = []) {
  const clients = [];
  const shop = await serveShop(saleEntryModule, {
    url,
    beside: [...selling, customerModule, web.webKitModule, standInHosts(web)],
    defaults: [sqlAddresses],
    standIns: [
      standIn(CheckoutRule, { check: ({ client }) => void clients.push(client) }),
      ...more,
    ],
    wanted: { sales: Sales, signIn: CustomerSignIn, addressBook: AddressBook },
  });
  const mug = await shop.product('mug', 1000, { sku: 'M-1' });
  const clerk = visitorAt(shop.address, asStaff('sales.enter', 'customers.view'));
  const found = await clerk.submit(PATH, { product: 'm-1' });
  const page = await found.submit(PATH, { add: mug.id });
  const placed = async () => (await shop.sales.list({ limit: 9 })).items;
  return { ...shop, mug, found, page, placed, clients, quantity: `quantity.${mug.id}` };
}

it.each(databases)('places a reviewed sale once, on $name', async ({ newUrl }) => {
  const { found, page, mug, placed, clients, quantity } = await open(await newUrl());
  expect(found.text).toContain('M-1 · $10.00 · 100 available');
  const review = await page.submit(PATH, {
    ...contact,
    [quantity]: 2,
    shippingMethod: 'express',
    review: 'on',
  });
  expect(review.text).toMatch(/Payment methodInvoice2 × mug.*Total\$30\.00/);
  await Promise.all([1, 2].map(() => review.submit(PATH, { place: 'on' })));
  await review.submit(PATH, { place: 'on', [quantity]: 5 });
  expect(await placed()).toMatchObject([
    { email: contact.email, paymentStatus: 'due', totals: { total: { amount: 3000 } } },
  ]);
  expect([(await mug.stock()).committed, clients]).toEqual([2, [undefined]]);
});

it('places nothing that is out of stock, unseen or in need of a shopper, and keeps what was typed', async () => {
  const { page, placed, quantity, address } = await open();
  expect((await visitorAt(address, asStaff('sales.view')).open(PATH)).status).toBe(403);
  const tooMany = await page.submit(PATH, { ...contact, [quantity]: 101 });
  expect([tooMany.status, tooMany.fields.email]).toEqual([409, contact.email]);
  expect((await page.submit(PATH, { ...contact, city: '', review: 'on' })).text).toContain(
    'Enter a town',
  );

  const review = await page.submit(PATH, contact);
  for (const change of [{ paymentMethod: 'card' }, { total: 1 }, { [quantity]: 3 }])
    expect((await review.submit(PATH, { ...change, place: 'on' })).status).toBe(409);
  expect(await placed()).toEqual([]);
});

it('sells in the market that staff choose, at a total that they have seen in its currency', async () => {
  const price = { price: money(1000, 'JPY'), compareAtPrice: null, specialPrices: [] };
  const { page, placed } = await open(undefined, [
    directoryOf(twoMarkets()),
    standIn(MarketPrices, {
      pricesIn: async (_, all) => new Map(all.map(({ id }) => [id, price])),
    }),
  ]);
  const inDollars = await page.submit(PATH, contact);
  expect((await inDollars.submit(PATH, { saleMarket: 'jp', place: 'on' })).status).toBe(409);
  const inYen = await inDollars.submit(PATH, { saleMarket: 'jp', product: 'mug' });
  expect(inYen.text).toContain('Total¥1,200');
  expect(inYen.text).toContain('M-1 · ¥1,000');
  await inYen.submit(PATH, { place: 'on' });
  expect(await placed()).toMatchObject([{ market: 'jp', currency: 'JPY' }]);
});

it('names what a market does not sell, and falls back to the default market if that one goes', async () => {
  const markets = twoMarkets();
  const { page } = await open(undefined, [directoryOf(markets)]);
  const inYen = await page.submit(PATH, { saleMarket: 'jp' });
  expect(inYen.text).toContain('mug is not sold in this market');
  markets.pop();
  expect((await inYen.submit(PATH, {})).text).toContain('$10.00 each');
});

it('sells to the account of a customer, at their address', async () => {
  const { page, placed, signIn, addressBook, address } = await open();
  const { customerId } = (
    await signIn.register({ email: 'ann@example.com', password: 'correct horse', name: 'Ann Lee' })
  ).customer;
  await addressBook.save(customerId, buyer.shippingAddress);
  const stranger = visitorAt(address, asStaff('sales.enter'));
  expect((await stranger.submit(PATH, { customer: 'lee', choose: customerId })).html).not.toContain(
    'ann@',
  );

  const matches = await page.submit(PATH, { customer: 'lee' });
  expect(matches.text).toContain('Ann Lee ann@example.com (not verified)');
  await (await matches.submit(PATH, { choose: customerId })).submit(PATH, { place: 'on' });
  expect(await placed()).toMatchObject([
    { email: 'ann@example.com', buyer: { customerId }, shippingAddress: buyer.shippingAddress },
  ]);
});
