import { asStaff, codeOf, ok, visitorAt } from '@mortise/module-testkit';
import { describe, expect, it } from 'vitest';
import { openSetup } from './setup.fixture.js';

const [JAPAN, API] = ['/admin/setup/markets/jp', '/api/admin/settings?market='];
const markets = { jp: 'JPY', ca: 'USD' };

describe("a market's screen", () => {
  it('shows what is inherited, stores what is changed or ticked, and gives back what is unticked', async () => {
    const { staff, put, inForce } = await openSetup({ markets });
    const shops = { 'stall.name': 'Mugs', 'stall.fee': 250, 'stall.logo': '/media/logo.webp' };
    await ok(put(shops));
    expect((await staff.open('/admin/setup/look')).html).toContain(`href="${JAPAN}"`);
    const page = await staff.open(JAPAN);
    expect(page.text).toMatch(/Inherited from the shop: Mugs.*Fee \(JPY\).*Not inherited.*\$2\.50/);
    expect(page.fields).not.toHaveProperty('stall.days');
    await page.submit(JAPAN);
    expect(inForce()).toEqual(shops);

    expect((await page.submit(JAPAN, { 'stall.fee': '3.50' })).status).toBe(400);
    const saved = await page.submit(JAPAN, {
      ...{ 'stall.fee': '300', 'stall.name:own': 'on', 'stall.logo:reset': 'on' },
      'stall.fromEnv': 'Ours',
    });
    const kept = { ...shops, 'jp/stall.logo': '', 'jp/stall.fromEnv': 'Ours' };
    expect(inForce()).toEqual({
      ...kept,
      'jp/stall.name': 'Mugs',
      'jp/stall.fee': { value: 300, unit: 'JPY' },
    });
    expect(saved.text).toContain('The shop has: $2.50');
    await saved.submit(JAPAN, { 'stall.fee:own': '', 'stall.name:own': '' });
    expect(inForce()).toEqual(kept);
  });

  it('locks what the file says, drops an amount of a former currency, and is closed to others', async () => {
    const { staff, store, address } = await openSetup({
      markets,
      scopes: { jp: { stall: { name: 'Filed' } } },
    });
    await store.write({ 'jp/stall.fee': { value: 5, unit: 'EUR' } });
    const page = await staff.open(JAPAN);
    expect(page.text).toContain('Set as scopes.jp.stall.name in the configuration file');
    await page.submit(JAPAN);
    expect(await store.read()).toEqual({});
    expect((await staff.open('/admin/setup/markets/moon')).status).toBe(404);
    expect((await visitorAt(address, asStaff('other')).open(JAPAN)).status).toBe(403);
  });
});

it("changes a market's settings through the API, all or none, and leaves them be when the shop's currency changes", async () => {
  const { api, put, store } = await openSetup({ markets });
  const putIn = (market, values, expected) =>
    api.put(API + market, { values, expected }, asStaff());
  await ok(put({ 'stall.fee': 1000 }));
  const { items } = await ok(putIn('jp', { 'stall.name': 'Cups' }));
  expect(items.slice(0, 2)).toMatchObject([
    { name: 'stall.name', value: 'Cups', source: 'market', locked: false },
    { name: 'stall.fee', value: 0, source: 'default', withheld: true },
  ]);
  const refusals = [
    putIn('moon', {}),
    api.get(`${API}moon`, asStaff()),
    putIn('jp', { 'stall.fee': 1, 'stall.days': 1 }),
    putIn('jp', { 'money.currency': 'EUR' }),
    putIn('jp', { 'stall.name': 'bad' }),
    putIn('jp', { 'stall.name': 'Jugs' }, { 'stall.name': 'Mugs' }),
    put({ 'jp/stall.name': 'Jugs' }),
  ];
  expect(await Promise.all(refusals.map(codeOf))).toEqual([
    ...['unknown-market', 'unknown-market', 'invalid-setting', 'invalid-setting'],
    ...['setting-refused', 'edit-conflict', 'invalid-setting'],
  ]);
  expect((await putIn('ca', { 'money.currency': 'EUR' })).body.detail).toContain('for one market');
  await ok(putIn('ca', { 'stall.fee': 500 }));
  await ok(put({ 'money.currency': 'JPY' }));
  expect(await store.read()).toEqual({
    ...{ 'money.currency': 'JPY', 'stall.fee': 10 },
    ...{ 'jp/stall.name': 'Cups', 'ca/stall.fee': { value: 500, unit: 'USD' } },
  });
});

it("lets a scope's owner store, repeat, read and forget its values", async () => {
  const { own, inForce } = await openSetup({ markets });
  await own.write('default', { 'stall.name': 'Mugs', 'stall.fromEnv': 'Given' });
  await expect(own.write('default', { 'stall.fromEnv': 'Mine' })).rejects.toThrow(
    'outside the admin',
  );
  await own.write('ca', { 'stall.name': 'Jugs' });
  await own.write('jp', { 'stall.name': 'Cups', 'stall.sign': 'For cups' });
  const values = (await own.read('jp')).filter(({ scope }) => scope).map(({ value }) => value);
  expect(values).toEqual(['JPY', 'Cups', 'For cups']);
  await own.forget('jp');
  await own.apply();
  expect(inForce()).toEqual({ 'stall.name': 'Mugs', 'ca/stall.name': 'Jugs' });
});
