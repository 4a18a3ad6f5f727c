import { Shopping } from '@mortise/sale';
import { codeOf, ok, standIn } from '@mortise/module-testkit';
import { MortiseError, ScopeSettings } from '@mortise/modules';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { JAPAN, openShop, settingsInMemory } from '../markets.fixture.js';

const EUROPE = { name: 'Europe', currency: 'EUR', countries: ['de', 'AT', 'DE'] };
const idsIn = (markets) => markets.map(({ id }) => id);

describe.each(databases)('markets on $name', ({ newUrl }) => {
  it('are added, changed and removed, and what a change leaves out stays', async () => {
    const { put, staff, api, mug, pathOf, scopes, discrepancies } = await openShop({
      url: await newUrl(),
    });
    const more = { locale: 'DE-at', host: 'Läden.Example', rule: { rate: '0.92' } };
    await ok(put('eu', { ...EUROPE, ...more }));
    expect(await ok(put('eu', { ...EUROPE, locale: null }))).toMatchObject({
      countries: ['DE', 'AT'],
      locale: null,
      host: 'xn--lden-loa.example',
      rule: { rate: '0.92', rounding: 'nearest', step: 1, ending: 0 },
    });
    await ok(put('default', { name: 'USA', currency: 'USD', countries: ['US'] }));
    const { items } = await ok(api.get('/api/markets'));
    expect(items).toMatchObject([{ id: 'default', name: 'USA' }, { id: 'eu' }, { id: 'jp' }]);
    expect(items[1]).not.toHaveProperty('rule');
    expect(await scopes[0].read()).toEqual({
      eu: { 'money.currency': 'EUR' },
      jp: { 'money.currency': 'JPY' },
    });

    await ok(staff.put(pathOf(mug), { price: 1200 }));
    await ok(staff.delete('/api/admin/markets/jp'));
    expect(await codeOf(staff.get('/api/admin/markets/jp'))).toBe('market-not-found');
    expect(idsIn((await ok(staff.get('/api/admin/markets'))).items)).toEqual(['default', 'eu']);
    expect(await discrepancies()).toEqual([]);
  });

  it('are remembered for a second, but not from a change that is rolled back', async () => {
    const { directory, database, clock } = await openShop({ url: await newUrl() });
    const table = database.tables();
    const addElsewhere = (id) =>
      table
        .insertInto('markets_markets')
        .values({ id, name: id, currency: 'EUR', countries: '' })
        .execute();
    await directory.list();
    await addElsewhere('a');
    expect(idsIn(await directory.list())).toEqual(['default', 'jp']);
    expect(await directory.find('a')).toMatchObject({ currency: 'EUR' });
    await addElsewhere('b');
    clock.advance(1000);
    expect(idsIn(await directory.list())).toContain('b');

    const undone = database.transaction(async () => {
      await addElsewhere('c');
      await directory.changed();
      expect(idsIn(await directory.list())).toContain('c');
      throw new Error('undone');
    });
    await expect(undone).rejects.toThrow('undone');
    expect(idsIn(await directory.list())).not.toContain('c');
  });
});

it('a refused market names the cause and changes nothing', async () => {
  const settings = { web: { publicUrl: 'https://shop.example' } };
  const { put, staff } = await openShop({ settings });
  await ok(put('jp', { ...JAPAN, host: 'jp.example' }));
  const before = await ok(staff.get('/api/admin/markets'));
  const main = { currency: 'USD' };
  for (const [id, changes, words] of [
    ['EU', {}, 'small letters'],
    ['a.b', {}, 'small letters'],
    ['eu', { name: ' ' }, 'A name'],
    ['eu', { currency: 'EURO' }, '"EURO"'],
    ['eu', { countries: ['UK'] }, '"UK"'],
    ['eu', { locale: 'de_DE' }, '"de_DE"'],
    ['eu', { host: 'https://eu.example' }, 'no scheme'],
    ['eu', { host: 'eu..example' }, 'no scheme'],
    ['eu', { host: 'JP.example' }, '"Japan" has this host'],
    ['eu', { host: 'shop.example' }, "shop's own host"],
    ['eu', { rule: { rate: 0.92 } }, 'as a string'],
    ['eu', { shopName: 'Laden' }, 'keeps no settings'],
    ['default', {}, "shop's currency, USD"],
    ['default', { ...main, host: 'a.example' }, "shop's address"],
    ['default', { ...main, rule: { rate: '2' } }, "catalogue's prices"],
    ['default', { ...main, theme: 'plain' }, "shop's settings"],
  ]) {
    const { status, body } = await put(id, { ...EUROPE, ...changes });
    expect([status, body.detail]).toEqual([400, expect.stringContaining(words)]);
  }
  expect(await codeOf(staff.delete('/api/admin/markets/default'))).toBe('invalid-market');
  expect(await ok(staff.get('/api/admin/markets'))).toEqual(before);
});

it("neither a market's currency nor the shop's changes under prices that depend on it", async () => {
  const { put, staff, mug, pathOf, holders } = await openShop();
  const objections = async () =>
    (await Promise.all(holders.map((one) => one.objection?.()))).filter(Boolean);
  const inWon = (more) => put('jp', { ...JAPAN, currency: 'KRW', ...more });
  await ok(staff.put(pathOf(mug), { price: 1200 }));
  expect(await codeOf(inWon())).toBe('currency-fixed');
  expect(await objections()).toEqual([]);

  await ok(staff.delete(pathOf(mug)));
  await ok(put('jp', { ...JAPAN, rule: { rate: '150' } }));
  expect(await codeOf(inWon())).toBe('currency-fixed');
  expect(await objections()).toEqual([expect.stringContaining('"Japan" has a rate')]);
  expect(await ok(inWon({ rule: null }))).toMatchObject({ currency: 'KRW', rule: null });
});

it('keeps three settings with a market, and a refused one takes the market with it', async () => {
  const settings = settingsInMemory();
  const { put, staff } = await openShop({ standIns: [standIn(ScopeSettings, settings)] });
  await ok(put('jp', { ...JAPAN, pricesIncludeTax: true, shopName: '店' }));
  expect(settings.inForce).toEqual({
    jp: { 'tax.pricesIncludeTax': true, 'storefront.name': '店' },
  });
  expect(await ok(put('jp', { ...JAPAN, shopName: null }))).toMatchObject({
    pricesIncludeTax: true,
    shopName: null,
  });
  await ok(staff.delete('/api/admin/markets/jp'));
  expect(settings.inForce).toEqual({});

  expect((await put('jp', { ...JAPAN, theme: 'x' })).body.detail).toContain('no theme "x"');
  const fields = { 'storefront.name': 'Too long.' };
  settings.write = () =>
    Promise.reject(new MortiseError('invalid', 'invalid-setting', 'No.', { fields }));
  expect((await put('jp', { ...JAPAN, shopName: 'x' })).body.fields).toEqual({
    shopName: 'Too long.',
  });
  expect(await codeOf(staff.get('/api/admin/markets/jp'))).toBe('market-not-found');
});

it('an address outside the market is refused with the markets that deliver there', async () => {
  const { put, staff, mug, pathOf, shopping } = await openShop({ wanted: { shopping: Shopping } });
  await ok(staff.put(pathOf(mug), { price: 1200 }));
  await ok(put('default', { name: 'USA', currency: 'USD', countries: ['US'] }));
  await ok(put('eu', EUROPE));
  await ok(put('at', { ...EUROPE, name: 'Austria', countries: ['AT'] }));
  const [inYen, inDollars] = [
    await shopping.openBasket([mug(1)], { market: 'jp' }),
    await shopping.openBasket([mug(1)]),
  ];
  const objections = async ({ id }, country) =>
    (await shopping.getBasket(id, { destination: country && { country } })).objections;
  expect(await objections(inYen)).toBeUndefined();
  expect(await objections(inYen, 'JP')).toBeUndefined();
  expect(await objections(inYen, 'AT')).toEqual([expect.stringContaining('"Austria / Europe"')]);
  expect(await objections(inDollars, 'JP')).toEqual([expect.stringContaining('"Japan"')]);
  expect(await objections(inYen, 'BR')).toEqual([expect.stringContaining('any of its markets')]);
});

it('the audit finds a rule and prices that count for nothing', async () => {
  const { put, staff, mug, tea, pathOf, pricesOf, database, discrepancies } = await openShop();
  await ok(put('eu', EUROPE));
  await ok(staff.put(pathOf(mug), { price: 1200 }));
  await ok(staff.put(pathOf(mug, 'eu'), { price: 900 }));
  const tables = database.tables();
  const rule = JSON.stringify({ from: 'GBP', rate: '190', rounding: 'up', step: 1, ending: 0 });
  await tables.deleteFrom('markets_markets').where('id', '=', 'eu').execute();
  await tables.updateTable('markets_markets').set({ rule }).execute();
  await tables.updateTable('markets_prices').set({ currency: 'USD' }).execute();
  expect(await discrepancies()).toEqual(
    ['a rate from GBP', '"eu", which does not exist', 'has prices in USD'].map((words) =>
      expect.stringContaining(words),
    ),
  );
  expect([await pricesOf(mug), await pricesOf(tea)]).toEqual([undefined, undefined]);
});
