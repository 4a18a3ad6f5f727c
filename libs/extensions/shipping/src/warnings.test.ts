import { Database } from '@mortise/database';
import { asStaff, serveModule, standInHosts, visitorAt } from '@mortise/module-testkit';
import { defineModule, provide } from '@mortise/modules';
import { ProductRepository, VariantAdviser } from '@mortise/product';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { ShippingRates, shippingModule } from './index.js';

const all = [
  ['anvil', 0, true],
  ['mug', 300, true],
  ['e-book', 0, false],
].map(([handle, weightGrams, requiresShipping]) => ({
  ...{ handle, published: true },
  variants: [{ weightGrams, requiresShipping }],
}));

async function open() {
  const products = provide(ProductRepository, { create: () => ({ allProducts: () => [all] }) });
  const shop = await serveModule(shippingModule, {
    beside: [
      web.webCoreModule,
      standInHosts(web),
      defineModule({ name: 'products', provides: [products] }),
    ],
    wanted: { database: Database, rates: ShippingRates, advisers: VariantAdviser },
  });
  const screen = async (...permissions) =>
    (
      await visitorAt(shop.address, asStaff('shipping.edit', ...permissions)).open(
        '/admin/shipping',
      )
    ).text;
  return { ...shop, screen };
}

it('warns of goods that ship and have no weight, once a rate goes by weight', async () => {
  const { rates, advisers, screen } = await open();
  const code = async () => (await advisers[0].advise()).warningAbout(all[0].variants[0])?.code;
  const { id } = await rates.save({ label: 'Flat', price: 500 });
  expect([await code(), await screen('products.view')]).toEqual([
    undefined,
    expect.not.stringContaining('Warning'),
  ]);
  for (const terms of [{ pricePerKg: 100 }, { minGrams: 1 }, { maxGrams: 500 }]) {
    await rates.save({ label: 'Weighed', ...terms }, id);
    expect(await code()).toBe('no-weight');
  }
  expect(await screen('products.view')).toContain('counts as 0 grams. This concerns anvil.');
  expect(await screen()).not.toContain('anvil');
});

it('warns of stored regions that are misspelt or unknown', async () => {
  const { rates, database, screen } = await open();
  const rate = await rates.save({ label: 'Air' });
  const terms = JSON.stringify({ ...rate, zone: ['US-ALAKSA', 'ES-LASPALMAS', 'GB-ISLEOFSKYE'] });
  await database.tables().updateTable('shipping_rates').set({ terms }).execute();
  expect((await screen()).match(/Warning: .*?\./g)).toEqual([
    'Warning: In "Air", US-ALAKSA is taken to mean US-AK.',
    'Warning: In "Air", GB-ISLEOFSKYE is no known region, so it holds only addresses that spell it so.',
  ]);
});
