import { catalogModule, Catalog } from '@mortise/catalog';
import {
  asStaff,
  codeOf,
  ok,
  serveModule,
  standIn,
  standInHosts,
  visitorAt,
} from '@mortise/module-testkit';
import { AmountHolder, TradedCurrencies, currencyChange, money } from '@mortise/money';
import { BasketRule, LineFields } from '@mortise/sale';
import { apiAt } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { Personalisations, personalisationModule } from './index.js';

const PATH = '/api/admin/personalisation/mug';
const text = { name: 'text', label: 'Text', maxLength: 10, price: 300, required: true };
const font = { name: 'font', label: 'Font', maxLength: 10 };

async function open() {
  const shop = await serveModule(personalisationModule, {
    beside: [catalogModule, web.webKitModule, standInHosts(web)],
    standIns: [standIn(TradedCurrencies, { list: async () => ['JPY', 'KWD'] })],
    wanted: {
      all: Personalisations,
      catalog: Catalog,
      asked: LineFields,
      rules: BasketRule,
      holders: AmountHolder,
    },
  });
  await shop.catalog.save([
    { handle: 'mug', name: 'Mug', variants: [{ optionValues: [], price: money(1000, 'USD') }] },
  ]);
  await shop.all.set('mug', [text, font]);
  return { ...shop, admin: apiAt(shop.address, asStaff()) };
}

it('offers a priced field only where it has a price, and sells nothing without a required one', async () => {
  const { admin, asked, rules } = await open();
  const offered = async (currency) =>
    (await asked[0].fieldsOf(['mug'], currency)).get('mug').map(({ name, price }) => price ?? name);
  const objection = (currency) =>
    rules[0].objectionTo({ currency, lines: [{ handle: 'mug', name: 'Mug' }] });
  expect([await offered('JPY'), await objection('JPY'), await objection('USD')]).toEqual([
    ['font'],
    '"Mug" cannot be personalised in JPY. Remove it from the basket.',
    undefined,
  ]);

  await ok(admin.put(PATH, { currency: 'JPY', fields: [{ ...text, price: 450 }, font] }));
  expect([
    await offered('JPY'),
    await offered(),
    await offered('KWD'),
    await objection('JPY'),
  ]).toEqual([[money(450, 'JPY'), 'font'], [money(300, 'USD'), 'font'], ['font'], undefined]);
});

it("refuses prices in an unknown currency, below zero, or without one in the shop's", async () => {
  const { admin } = await open();
  const codeFor = (field) => codeOf(admin.put(PATH, { fields: [field] }));
  expect(await codeFor({ ...text, prices: { EUR: 1 } })).toBe('unknown-currency');
  for (const field of [
    { ...text, prices: { USD: 1 } },
    { ...text, prices: { JPY: -1 } },
    { ...font, prices: { JPY: 1 } },
  ])
    expect(await codeFor(field)).toBe('invalid-field');
});

it("reads each price of the form in its currency, and restates only the shop's", async () => {
  const { address, all, holders, database } = await open();
  const submit = (fields) =>
    visitorAt(address, asStaff()).submit('/admin/personalisation/mug', fields);
  expect((await submit({ 'price.0.JPY': '12.50' })).text).toContain(
    'in JPY has at most 0 decimals',
  );
  await submit({ 'price.0.JPY': '450', 'price.0.KWD': '1.5' });
  await submit({});
  await database.transaction(async () => {
    for (const holder of holders) await holder.restate(currencyChange('USD', 'KWD'));
  });
  expect((await all.get('mug')).fields).toEqual([
    { ...text, price: 1500, prices: { JPY: 450 } },
    font,
  ]);
});
