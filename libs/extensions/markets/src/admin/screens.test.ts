import { asStaff, ok, slotAt, standIn, visitorAt } from '@mortise/module-testkit';
import { ScopeSettings } from '@mortise/modules';
import { Permission, SettingChoices, slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { JAPAN, openShop, settingsInMemory, yen } from '../markets.fixture.js';

it('a market is added with a rule, changed and removed', async () => {
  const standIns = [
    standIn(ScopeSettings, settingsInMemory()),
    standIn(Permission, { id: 'settings.edit', label: 'Settings' }),
    standIn(SettingChoices, { setting: 'storefront.theme', choices: { '': 'Standard' } }),
  ];
  const { address, staff, put } = await openShop({ standIns });
  const merchant = visitorAt(address, asStaff());
  const rule = { rate: '0,92', rounding: 'up', step: '1', ending: '0.99' };
  const europe = { id: 'eu', name: '<Europe>', currency: 'EUR', countries: 'EU ch', ...rule };
  const add = (changes) => merchant.submit('/admin/markets/-/new', { ...europe, ...changes });
  expect((await add({ id: 'jp' })).text).toContain('Another market has this short name');
  expect((await add({ rate: '1,350' })).text).toContain('A rate is a decimal');
  expect((await add({ currency: 'JPY' })).text).toContain('at most 0 decimals');

  const page = await add({ pricesIncludeTax: 'true' });
  expect(await ok(staff.get('/api/admin/markets/eu'))).toMatchObject({ theme: null });
  expect(page.text).toContain('$9.99 → €9.99 · $24.50 → €22.99');
  expect(page.html).toContain('href="/admin/setup/markets/eu"');
  expect(page.html).toContain('href="/?market=eu"');
  expect((await merchant.open('/admin/markets')).rows).toEqual([
    ['Main market', 'USD', 'anywhere', 'From the catalogue', ''],
    ['<Europe>', 'EUR', '28 countries', '1 USD = 0.92 EUR', ''],
    ['Japan', 'JPY', 'JP', 'Price list', ''],
  ]);

  await ok(put('eu', { name: 'Theirs', currency: 'EUR', countries: [] }));
  const refused = await page.submit('/eu', { name: 'Mine', rate: '', theme: '' });
  expect(refused.status).toBe(409);
  await refused.submit('/eu');
  const mine = { name: 'Mine', rule: null, pricesIncludeTax: true, theme: '' };
  expect(await ok(staff.get('/api/admin/markets/eu'))).toMatchObject(mine);

  await merchant.submit('/admin/markets/default', { name: 'USA', countries: 'US' });
  const { rows } = await merchant.submit('/admin/markets/eu', {}, '/remove');
  expect(rows.map(([name]) => name)).toEqual(['USA', 'Japan']);
});

it('a price list saves the rows that were changed, all or none', async () => {
  const { address, mug, tea, staff, pathOf, pricesOf } = await openShop();
  const merchant = visitorAt(address, asStaff('markets.edit'));
  const path = '/admin/markets/jp/prices';
  const [mugs, teas] = [`price.${mug.id}`, `price.${tea.id}`];
  const page = await merchant.open(path);
  for (const [changes, words] of [
    [{ [teas]: '12.50' }, 'at most 0 decimals'],
    [{ [teas]: '-1' }, 'zero or more'],
    [{ [`compareAt.${tea.id}`]: '900' }, 'needs a stated price'],
  ])
    expect((await page.submit('/prices', { [mugs]: '1200', ...changes })).text).toContain(words);
  expect(await pricesOf(mug)).toBeUndefined();

  await ok(staff.put(pathOf(tea), { price: 700 }));
  await page.submit('/prices', { [mugs]: '1,200' });
  expect([(await pricesOf(mug)).price, (await pricesOf(tea)).price]).toEqual([yen(1200), yen(700)]);
  const refused = await page.submit('/prices', { [`withheld.${tea.id}`]: 'on' });
  expect(refused.status).toBe(409);
  await refused.submit('/prices');
  expect([(await pricesOf(mug)).price, await pricesOf(tea)]).toEqual([yen(1200), undefined]);

  const namesAt = async (query) =>
    (await merchant.open(path + query)).rows.map(([name]) => name.trim());
  expect(await namesAt('?unsold=yes')).toEqual(['tea']);
  expect(await namesAt('?q=mug')).toEqual(['<Mug>']);
  expect(await namesAt('?product=tea')).toEqual(['tea']);
  expect((await visitorAt(address, asStaff('products.edit')).open(path)).status).toBe(403);
});

it("a product's screen shows its price in each market, and leads whoever may to the list", async () => {
  const { address, catalog, put } = await openShop();
  await ok(put('kr', { ...JAPAN, name: 'Korea', currency: 'KRW', rule: { rate: '1350' } }));
  const product = await catalog.findProduct('mug');
  const shownTo = (...may) => slotAt(address, slots.adminProduct, { product }, asStaff(...may));
  const { rows, html } = await shownTo('markets.edit');
  expect(rows).toEqual([['<Mug>', 'No price, so not sold', '₩13,500 by the rule']]);
  expect(html).toContain('/admin/markets/kr/prices?product=mug');
  expect((await shownTo('products.view')).html).not.toContain('/admin/markets');
});
