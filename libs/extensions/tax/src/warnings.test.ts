import { Database } from '@mortise/database';
import { asStaff, serveModule, standInHosts, visitorAt } from '@mortise/module-testkit';
import { defineModule, provide } from '@mortise/modules';
import { ShippingMethod } from '@mortise/pricing';
import { ProductRepository, VariantAdviser } from '@mortise/product';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { taxModule } from './index.js';

/** `rates` are stored as they are given, each a country, a region, a class and a percentage. */
async function open(rates, { settings = {}, reach = [], classes = [] } = {}) {
  const variants = classes.map((taxClass) => ({ taxClass, taxable: true }));
  const show = async ({ slot, staff }) => ({
    title: 'Dashboard',
    body: await slot(web.slots.adminDashboard, { staff }),
  });
  const neighbours = defineModule({
    name: 'neighbours',
    provides: [
      ...web.providePermissions({ 'products.view': 'See products' }),
      provide(ShippingMethod, { create: () => ({ destinations: async () => reach }) }),
      provide(ProductRepository, {
        create: () => ({ allProducts: () => [[{ handle: 'book', published: true, variants }]] }),
      }),
      provide(web.AdminScreens, {
        create: () => ({ register: (admin) => admin.page('/admin/home', 'products.view', show) }),
      }),
    ],
  });
  const { address, database, advisers } = await serveModule(taxModule, {
    beside: [web.webCoreModule, standInHosts(web), neighbours],
    settings: { tax: settings },
    wanted: { database: Database, advisers: VariantAdviser },
  });
  for (const [id, [country, region, taxClass, percent]] of rates.entries()) {
    const row = {
      id: `rate${id}`,
      country,
      region,
      tax_class: taxClass,
      parts_per_million: percent * 10_000,
    };
    await database.tables().insertInto('tax_rates').values(row).execute();
  }
  async function warningsAt(path, permissions = ['tax.edit', 'products.view']) {
    const { html, status } = await visitorAt(address, asStaff(...permissions)).open(path);
    expect(status).toBe(200);
    return [...html.matchAll(/Warning: (.*?)<\/p>/g)].map(([, text]) =>
      text.replaceAll('&quot;', '"'),
    );
  }
  return { warningsAt, advice: await advisers[0].advise() };
}

const german = ['DE', '', 'standard', 19];
const to = (...countries) => countries.map((country) => ({ country }));
const saying = (...texts) => texts.map((text) => expect.stringContaining(text));

it('warns, on the tax screen and the dashboard, of places that delivery reaches and no rate covers', async () => {
  const { warningsAt } = await open(
    [german, ['CH', '', 'standard', 0], ['US', 'CA', 'standard', 7]],
    {
      reach: [
        ...to('DE', 'AT', 'CH', 'US'),
        { country: 'US', region: 'CA' },
        { country: 'US', region: 'TX' },
      ],
    },
  );
  const warning = saying(
    'bear no tax: Austria (AT), parts of United States (US), Texas (US-TX). Add',
  );
  expect([await warningsAt('/admin/tax'), await warningsAt('/admin/home')]).toEqual([
    warning,
    warning,
  ]);
  expect(await warningsAt('/admin/home', ['products.view'])).toEqual([]);
});

it.each([
  ['a shop without tax', [], { reach: null, classes: ['odd'] }, []],
  ['gross prices without a rate', [], { settings: { pricesIncludeTax: true } }, ['no tax rate']],
  ['delivery to everywhere', [german], { reach: null }, ['and 239 more.']],
  [
    'the home rate abroad',
    [german],
    { reach: to('AT', 'CH'), settings: { homeCountry: 'DE', homeRateAbroad: 'eu' } },
    ['no tax: Switzerland (CH).'],
  ],
  [
    'gross prices and no home',
    [german, ['FR', '', 'standard', 20]],
    { settings: { pricesIncludeTax: true } },
    ['Set tax.homeCountry.'],
  ],
  [
    'regions that were stored under names',
    ['BAYERN', 'BY', 'HELGOLAND', 'HESSEN', 'SACHSNE'].map((region) => [
      'DE',
      region,
      'standard',
      1,
    ]),
    {},
    [
      'DE-BAYERN and DE-BY are both Bayern',
      'DE-HELGOLAND is no known region',
      'DE-SACHSNE is taken to mean Sachsen (DE-SN)',
    ],
  ],
  [
    'a class that some places lack',
    [
      german,
      ['ES', '', 'standard', 21],
      ['ES', '', 'reduced', 10],
      ['ES', 'GC', 'standard', 0],
      ['ES', 'TF', 'standard', 7],
    ],
    {},
    ['"reduced" has no rate of its own in DE, ES-TF, so'],
  ],
  [
    'a product whose class has no rate',
    [german],
    { classes: ['reduce'] },
    ['are: standard. This concerns book.'],
  ],
])('says what there is to say of %s', async (_case, rates, shop, texts) => {
  expect(await (await open(rates, shop)).warningsAt('/admin/tax')).toEqual(saying(...texts));
});

it('names no product to staff who may not see products', async () => {
  const { warningsAt } = await open([german], { classes: ['reduce'] });
  expect(await warningsAt('/admin/tax', ['tax.edit'])).toEqual([]);
});

it('offers the classes that have a rate, and warns of a taxable variant with another', async () => {
  const { advice } = await open([german, ['DE', '', 'reduced', 7]]);
  const about = (taxClass, taxable = true) => advice.warningAbout({ taxClass, taxable });
  expect(advice).toMatchObject({ field: 'taxClass', choices: ['standard', 'reduced'] });
  expect([about('reduced'), about('reduce', false), about('reduce')]).toEqual([
    undefined,
    undefined,
    { code: 'unknown-tax-class', message: expect.stringContaining('"reduce" has no rate') },
  ]);
  expect(
    (await open([])).advice.warningAbout({ taxClass: 'reduce', taxable: true }),
  ).toBeUndefined();
});
