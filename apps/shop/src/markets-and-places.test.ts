import { ok } from '@mortise/module-testkit';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import {
  chromiumPath,
  fillCheckout,
  openBrowser,
  press,
  seriousFindings,
  textOf,
} from './browser.fixture.js';
import { runningShop } from './running-shop.fixture.js';
import { checkOut, openShop } from './shop.fixture.js';

const inJapan = { country: 'JP', city: '大阪市', postalCode: '530-0001' };
const toJapan = { shippingAddress: { ...buyer.shippingAddress, ...inJapan } };

/** Sells a variant in Japan too, with 2 units in Boston and 3 in Osaka. */
async function spread(admin, id, { osakaShipsTo = [] } = {}) {
  const japan = { name: 'Japan', currency: 'JPY', countries: ['JP'], locale: 'ja-JP' };
  for (const [path, body] of [
    ['markets/jp', japan],
    [`markets/jp/prices/${id}`, { price: 3000 }],
    ['locations/osaka', { name: 'Osaka', countries: osakaShipsTo }],
    ['locations/boston', { name: 'Boston' }],
    [`stock/${id}`, { onHand: 0 }],
    [`stock/${id}/locations/boston`, { onHand: 2 }],
    [`stock/${id}/locations/osaka`, { onHand: 3 }],
  ])
    await ok(admin.put(`/api/admin/${path}`, body));
}

const onHandIn = ({ locations }) =>
  Object.fromEntries(locations.map(({ id, onHand }) => [id, onHand]));

it.runIf(chromiumPath)(
  'Chromium buys one product in dollars and in yen, in two languages, from two places',
  async () => {
    const { product, admin, address, discrepancies } = await runningShop(
      await databases[0].newUrl(),
    );
    const mug = await product('mug', 2000, {}, { name: 'Stoneware mug' });
    await spread(admin, mug().variantId, { osakaShipsTo: ['JP'] });
    await ok(admin.put('/api/admin/translations/ja/products/mug', { name: '陶器のマグカップ' }));
    const newShopper = await openBrowser(address);

    const american = await newShopper({ javaScriptEnabled: false });
    await american.goto('/products/mug');
    expect(await textOf(american)).toMatch(/Stoneware mug.*\$20\.00/s);
    await press(american, 'Add to basket');
    await press(american, 'Check out');
    await fillCheckout(american);
    await american.getByLabel('Invoice').check();
    await press(american, 'Place order');
    expect(await textOf(american)).toMatch(/Thank you.*\$20\.00.*Stoneware mug/s);

    const japanese = await newShopper({ viewport: { width: 390, height: 800 } });
    await japanese.goto('/products/mug');
    await press(japanese, 'Add to basket');
    await japanese.getByLabel('Region and currency').selectOption('jp');
    await press(japanese, 'Switch');
    expect(await japanese.getByRole('status').first().innerText()).toMatch(/\$20\.00.*￥3,000/s);
    expect(await seriousFindings(japanese)).toEqual([]);
    await japanese.locator('[name=q]').fill('マグ');
    await Promise.all([japanese.waitForEvent('load'), japanese.keyboard.press('Enter')]);
    await press(japanese, '陶器のマグカップ');
    expect(japanese.url()).toBe(`${address}/ja_jp/products/mug`);
    await press(japanese, 'カートに入れる');
    await press(japanese, 'ご購入手続きへ');
    await fillCheckout(japanese, inJapan);
    await press(japanese, '注文を確定');
    expect(await textOf(japanese)).toMatch(/ありがとうございます.*陶器のマグカップ.*￥6,000/s);

    const { items: sales } = await ok(admin.get('/api/admin/sales'));
    expect(sales).toMatchObject([
      { market: 'jp', currency: 'JPY', totals: { total: 6000 } },
      { market: 'default', currency: 'USD', totals: { total: 2000 } },
    ]);
    for (const { id } of sales) await ok(admin.post(`/api/admin/sales/${id}/shipments`, {}));
    expect(onHandIn(await mug.stock())).toEqual({ boston: 1, osaka: 1 });
    expect(await discrepancies()).toEqual([]);
  },
);

describe.each(databases)('on $name', ({ newUrl }) => {
  it('50 shoppers in two markets on two servers buy exactly the 5 units of two places', async () => {
    const shop = await openShop(
      await newUrl(),
      { mug: 0 },
      { nodes: 2, MORTISE_BASKET_HOLD_FROM: 'checkout' },
    );
    const { node, admin, ids, lines, stockOf, sales } = shop;
    await spread(admin, ids.mug);
    const shoppers = Array.from({ length: 50 }, (_, n) => ({
      n,
      market: n % 4 < 2 ? 'jp' : undefined,
    }));

    const baskets = await Promise.all(
      shoppers.map(({ n, market }) =>
        ok(node(n).post('/api/baskets', { ...lines(['mug', 1]), market })),
      ),
    );
    const answers = await Promise.all(
      shoppers.map(({ n, market }) => checkOut(node(n + 1), baskets[n], market && toJapan)),
    );

    const refusals = answers.filter(({ status }) => status !== 201).map(({ body }) => body.code);
    expect(refusals).toEqual(Array(45).fill('insufficient-stock'));
    expect(await stockOf('mug')).toMatchObject({ onHand: 5, committed: 5, available: 0 });
    for (const { id, market, currency, totals } of await sales()) {
      expect([currency, totals.total]).toEqual(market === 'jp' ? ['JPY', 3000] : ['USD', 2000]);
      await ok(admin.post(`/api/admin/sales/${id}/shipments`, {}));
    }
    expect(onHandIn(await stockOf('mug'))).toEqual({ boston: 0, osaka: 0 });
    expect(await shop.mortise(['audit'])).toMatchObject({ status: 0 });
  });
});

it.each(['markets', 'stock-locations'])(
  'trade goes on with %s switched off, and is whole when it is on again',
  async (name) => {
    const url = await databases[0].newUrl();
    const shop = await runningShop(url);
    const mug = await shop.product('mug', 2000);
    await spread(shop.admin, mug().variantId);
    const inYen = await ok(shop.api.post('/api/baskets', { lines: [mug()], market: 'jp' }));
    const earlier = await ok(shop.pay(inYen, toJapan));

    const without = await runningShop(url, { without: [name] });
    const later = await ok(without.pay(await without.basket([mug(3)])));
    for (const { id } of [earlier, later])
      await ok(without.admin.post(`/api/admin/sales/${id}/shipments`, {}));
    expect((await fetch(`${without.address}/products/mug`)).status).toBe(200);
    expect(await (await fetch(`${without.address}/sales/${earlier.id}`)).text()).toContain('3,000');

    await ok(shop.pay(await shop.basket([mug()])));
    expect(await mug.stock()).toMatchObject({ onHand: 1, available: 0 });
    expect(Object.values(onHandIn(await mug.stock())).sort()).toEqual([0, 1]);
    expect(await shop.discrepancies()).toEqual([]);
  },
);
