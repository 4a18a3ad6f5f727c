import { Database } from '@mortise/database';
import { codeOf, ok } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { JAPAN, openShop, yen } from '../markets.fixture.js';

const dollars = (amount) => ({ amount, currency: 'USD' });
const rule = { rate: '151.3', rounding: 'up', step: 100, ending: 80 };

describe.each(databases)('prices on $name', ({ newUrl }) => {
  it('are stated, or follow the rule, or are withheld, and otherwise there are none', async () => {
    const shop = await openShop({ url: await newUrl() });
    const { mug, tea, staff, put, pathOf, pricesOf, heard } = shop;
    await ok(put('ca', { name: 'Canada', currency: 'USD', countries: ['CA'] }));
    expect(await pricesOf(mug)).toBeUndefined();
    expect(await pricesOf(mug, 'ca')).toBeUndefined();

    await ok(staff.put(pathOf(mug), { price: 1200, compareAtPrice: 1500 }));
    expect(await ok(staff.put(pathOf(mug), { price: 1300 }))).toMatchObject({
      price: 1300,
      compareAtPrice: 1500,
      currency: 'JPY',
      source: 'stated',
    });
    expect(heard.splice(0)).toEqual(['mug', 'mug']);

    await ok(put('jp', { ...JAPAN, rule }));
    expect(heard.splice(0).sort()).toEqual(['mug', 'tea']);
    expect((await pricesOf(mug)).price).toEqual(yen(1300));
    expect((await pricesOf(tea)).price).toEqual(yen(780));
    await shop.product('tea', 600);
    expect((await pricesOf(tea)).price).toEqual(yen(980));

    await ok(staff.put(pathOf(tea), { price: null }));
    await ok(staff.delete(pathOf(mug)));
    expect(await pricesOf(tea)).toBeUndefined();
    const first = await ok(staff.get('/api/admin/markets/jp/prices?limit=1'));
    expect(first.items).toMatchObject([{ variantId: mug.id, price: 1580, source: 'rule' }]);
    const next = `/api/admin/markets/jp/prices?cursor=${encodeURIComponent(first.nextCursor)}`;
    expect((await ok(staff.get(next))).items).toMatchObject([{ price: null, source: 'withheld' }]);
  });
});

it('a fixed special price is converted by the rule, and left out beside a stated price', async () => {
  const { product, staff, put, pathOf, pricesOf } = await openShop();
  const pot = await product('pot', 1000, {
    compareAtPrice: dollars(2000),
    specialPrices: [{ price: dollars(800) }, { percentOff: 10 }].map((one) => ({
      from: null,
      until: null,
      minQuantity: 1,
      group: null,
      ...one,
    })),
  });
  await ok(put('jp', { ...JAPAN, rule: { rate: '150' } }));
  expect(await pricesOf(pot)).toMatchObject({
    price: yen(1500),
    compareAtPrice: yen(3000),
    specialPrices: [{ price: yen(1200) }, { percentOff: 10 }],
  });
  await ok(staff.put(pathOf(pot), { price: 1700 }));
  expect(await pricesOf(pot)).toMatchObject({
    price: yen(1700),
    compareAtPrice: null,
    specialPrices: [{ percentOff: 10 }],
  });
});

it('a refused price names the cause and changes nothing', async () => {
  const { mug, tea, staff, api, pathOf, editor, heard } = await openShop();
  for (const [path, body, code, words] of [
    [pathOf(mug, 'mars'), { price: 1 }, 'market-not-found', '"mars"'],
    [pathOf({ id: 'nothing' }), { price: 1 }, 'variant-not-found', '"nothing"'],
    [pathOf(mug, 'default'), { price: 1 }, 'invalid-market-price', "catalogue's prices"],
    [pathOf(mug), { price: 1.5 }, 'invalid-request', 'no decimals'],
    [pathOf(mug), { price: 15, currency: 'USD' }, 'invalid-market-price', 'It is in USD'],
    [pathOf(mug), { price: -1 }, 'invalid-market-price', 'zero or more'],
    [pathOf(mug), { price: 1, compareAtPrice: 1e11 }, 'invalid-market-price', 'at most'],
  ])
    expect((await staff.put(path, body)).body).toMatchObject({
      code,
      detail: expect.stringContaining(words),
    });
  expect(await codeOf(api.put(pathOf(mug), { price: 1 }))).toBe('unauthenticated');

  const both = (second) =>
    new Map([mug, tea].map(({ id }, at) => [id, at ? second : { price: yen(1) }]));
  await expect(editor.state('jp', both({ price: dollars(1) }))).rejects.toThrow('trades in JPY');
  await expect(editor.state('jp', both({ price: yen(1.5) }))).rejects.toThrow('more decimals');
  expect(await ok(staff.get(pathOf(mug)))).toMatchObject({ price: null, source: 'none' });
  expect(heard).toEqual([]);
});

it('a file that has no price for a withheld variant does not put it on sale', async () => {
  const { mug, tea, staff, put, pathOf, editor, pricesOf } = await openShop();
  await ok(put('jp', { ...JAPAN, rule }));
  await ok(staff.put(pathOf(tea), { price: null }));
  await editor.state('jp', new Map([[mug.id, { price: yen(900) }]]));
  expect([...(await editor.statedIn('jp', [mug.id, tea.id]))]).toEqual([
    [mug.id, { price: yen(900), compareAtPrice: null }],
  ]);
  await editor.state('jp', new Map([mug, tea].map(({ id }) => [id, null])));
  expect((await pricesOf(mug)).price).toEqual(yen(1580));
  expect(await pricesOf(tea)).toBeUndefined();

  await editor.withhold('jp', new Map([mug, tea].map(({ id }) => [id, id === mug.id])));
  expect([...(await editor.withheldIn('jp', [mug.id, tea.id]))]).toEqual([mug.id]);
  expect([await pricesOf(mug), await pricesOf(tea)]).toEqual([undefined, expect.anything()]);
});

it('lists follow a rule when its request answers, and the job finishes what that could not', async () => {
  const { catalog, put, heard, listener, runJob, mug, staff, pathOf } = await openShop();
  const listed = async () =>
    (await catalog.listProducts({ market: 'jp', sort: 'price', limit: 2 })).items.map(
      (one) => one.handle,
    );
  await ok(staff.put(pathOf(mug), { price: 1 }));
  expect(await listed()).toEqual(['mug']);
  await ok(put('jp', { ...JAPAN, rule }));
  expect(await listed()).toEqual(['mug', 'tea']);

  const many = Array.from({ length: 100 }, (_, n) => `a-${n}`);
  await catalog.save(
    many.map((handle) => ({
      handle,
      name: handle,
      variants: [{ optionValues: [], price: dollars(1) }],
    })),
  );
  const { productsSaved } = listener;
  listener.productsSaved = (products) =>
    products.length < 100 ? Promise.reject(new Error('Down.')) : productsSaved(products);
  heard.length = 0;
  await ok(put('jp', { ...JAPAN, rule: null }));
  expect(heard.splice(0)).toHaveLength(100);
  listener.productsSaved = productsSaved;
  await runJob('announce market prices');
  expect(heard.sort()).toEqual(['mug', 'tea']);
  expect(await listed()).toEqual(['mug']);
});

describe.each(databases.filter(({ name }) => /postgres/i.test(name)))(
  'locks on $name',
  ({ newUrl }) => {
    it('let an import, which holds the catalogue, state a price while an edit waits', async () => {
      const shop = await openShop({ url: await newUrl(), wanted: { db: Database } });
      const { db, editor, mug, tea } = shop;
      const state = ({ id }, amount) => editor.state('jp', new Map([[id, { price: yen(amount) }]]));
      const runs = { import: 0, edit: 0 };
      let isHeld, isWaiting;
      const held = new Promise((resolve) => (isHeld = resolve));
      const waiting = new Promise((resolve) => (isWaiting = resolve));

      const importing = db.transaction(async () => {
        runs.import++;
        await shop.catalog.save([{ handle: 'mug', variants: [] }]);
        isHeld();
        await waiting;
        await state(mug, 1200);
      });
      await held;
      const { lock } = db;
      vi.spyOn(db, 'lock').mockImplementation((name) => {
        if (name === 'catalog') isWaiting();
        return lock.call(db, name);
      });
      await Promise.all([importing, db.transaction(() => (runs.edit++, state(tea, 600)))]);

      // After a deadlock one of them would have run again.
      expect(runs).toEqual({ import: 1, edit: 1 });
      expect((await shop.pricesOf(tea)).price).toEqual(yen(600));
    });
  },
);
