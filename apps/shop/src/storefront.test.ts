import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineModule } from '@mortise/modules';
import { buyer, databases } from '@mortise/testing';
import { Translations, fillSlot, slots } from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { createShop } from './index.js';
import { ok, runningShop } from './running-shop.fixture.js';
import { password, visitorAt } from './visitor.fixture.js';

async function open(options, url) {
  const shop = await runningShop(url ?? (await databases[0].newUrl()), options);
  return { ...shop, shopper: visitorAt(shop.address) };
}

describe.each(databases)('the storefront on $name', ({ newUrl }) => {
  it('lists a category by brand, price and page', async () => {
    const { product, shopper } = await open(
      { settings: { storefront: { pageSize: 2 } } },
      await newUrl(),
    );
    for (const [handle, price, vendor] of [
      ['mug', 900, 'North'],
      ['cup', 500, 'North'],
      ['jug', 2000, 'South'],
    ])
      await product(handle, price, {}, { vendor, categories: ['Küche > Cups'] });
    await product('rake', 100);
    const handlesOn = async (path) =>
      [...(await shopper.open(path)).html.matchAll(/href="\/products\/(\w+)"/g)].map(
        ([, handle]) => handle,
      );
    const [, category] = /href="(\/categories\/.*?)"/.exec((await shopper.open('/')).html);
    expect(await handlesOn(`${category}?sort=-price`)).toEqual(['jug', 'mug']);
    const [, next] = /rel="next" href="(.*?)"/.exec(
      (await shopper.open(`${category}?sort=-price`)).html,
    );
    expect(await handlesOn(next.replaceAll('&amp;', '&'))).toEqual(['cup']);
    expect(await handlesOn(`${category}/cups?f.vendor=North&from=6`)).toEqual(['mug']);
    expect(await handlesOn('/search?q=RAK')).toEqual(['rake']);
  });

  it('quotes delivery and tax for the address, and charges no total that was not shown', async () => {
    const { product, shopper, admin } = await open({}, await newUrl());
    await product('mug', 1000);
    await ok(admin.post('/api/admin/coupons', { code: 'TEN', percentOff: 10 }));
    await ok(admin.post('/api/admin/tax-rates', { country: 'DE', percent: 20 }));
    const basket = await (
      await shopper.submit('/products/mug')
    ).submit('/coupon', { code: ' ten ' });
    expect(basket.text).toMatch(/−\$1\.00.*Total\$9\.00/s);
    const typed = { email: buyer.email, ...buyer.shippingAddress, country: 'DE' };
    expect((await shopper.submit('/checkout', { ...typed, quote: 'yes' })).text).toContain(
      'Total$10.80',
    );
    const refused = await shopper.submit('/checkout', typed);
    expect(refused.alert).toContain('The total is now $10.80.');
    expect((await refused.submit('/checkout')).text).toMatch(
      /Thank you.*Amount due\$10\.80.*Germany/s,
    );
  });
});

it('keeps the form after a decline, and shows every faulty field at once', async () => {
  const { product, shopper, card } = await open();
  await product('mug', 1000);
  await shopper.submit('/products/mug');
  const faulty = await shopper.submit('/checkout', {
    ...buyer.shippingAddress,
    email: 'nobody',
    city: '',
  });
  expect(faulty.text).toMatch(/Enter an e-mail address.*Enter a town or city/s);
  card.declines = true;
  const declined = await faulty.submit('/checkout', {
    email: buyer.email,
    city: 'Testville',
    paymentMethod: 'card',
  });
  expect(declined.status).toBe(402);
  expect((await declined.submit('/checkout', { paymentMethod: 'invoice' })).text).toMatch(
    /Thank you.*Testville/s,
  );
});

it("gives a signed-in customer their group's price, a new password by mail, and erasure", async () => {
  const { product, shopper, admin, outbox, folder, address } = await open();
  await product('mug', 1000, { specialPrices: [{ percentOff: 50, group: 'trade' }] });
  await shopper.submit('/products/mug');
  await shopper.submit('/account/register', { name: 'Test Shopper', email: buyer.email, password });
  await ok(
    admin.put(`/api/admin/customers/${(await ok(admin.get('/api/admin/customers'))).items[0].id}`, {
      group: 'trade',
    }),
  );
  expect((await shopper.open('/basket')).text).toContain('Total$5.00');

  const forgetful = visitorAt(address);
  const page = await forgetful.submit('/account/forgot', { email: buyer.email });
  await outbox.dispatch().then(() => outbox.idle());
  const [, token] = /reset:\s+(\S+)/.exec(
    readFileSync(join(folder, readdirSync(folder)[0]), 'utf8').replace(/=\r?\n/g, ''),
  );
  expect((await page.submit('/account/reset', { token, password: 'another horse' })).path).toBe(
    '/account',
  );
  expect((await shopper.open('/basket')).text).toContain('Total$10.00');
  expect((await forgetful.submit('/account/erase', { password: 'another horse' })).text).toContain(
    'Your account is deleted.',
  );
});

it("tells search engines about published products, and keeps merchants' words as text", async () => {
  const { product, shopper } = await open({
    settings: { web: { publicUrl: 'https://shop.example' } },
  });
  await product(
    'mug',
    1250,
    { sku: 'M1' },
    { name: '</script><b>Mug', descriptionHtml: '<p onclick="x()">Deep</p><script>x()</script>' },
  );
  await product('secret', 100, {}, { published: false });
  const { html } = await shopper.open('/products/mug?utm=1');
  expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1])).toMatchObject({
    name: '</script><b>Mug',
    description: 'Deep',
    offers: [{ sku: 'M1', price: '12.50', availability: 'https://schema.org/InStock' }],
  });
  expect(html).toContain('<link rel="canonical" href="https://shop.example/products/mug"');
  expect(html).not.toMatch(/x\(\)|<b>/);
  const sitemap = await (await shopper.send('/sitemap.xml')).text();
  expect([
    sitemap.includes('<loc>https://shop.example/products/mug</loc>'),
    sitemap.includes('secret'),
  ]).toEqual([true, false]);
});

it('speaks German to a German browser, until its user chooses English', async () => {
  const { product, address } = await open();
  await product('mug', 123_450);
  const shopper = visitorAt(address, { 'accept-language': 'fr, de-AT;q=0.9, en;q=0.8' });
  expect((await shopper.open('/products/mug')).text).toMatch(/1\.234,50\s\$.*100 verfügbar/s);
  expect((await shopper.submit('/products/mug', { quantity: 101 })).alert).toBe(
    'So viele sind leider nicht verfügbar.',
  );
  await shopper.open('/?locale=en-US');
  expect((await shopper.open('/products/mug')).text).toContain('$1,234.50');
});

it('has German for every message in the source, with the same placeholders', async () => {
  const { services } = await (await createShop()).start({ all: Translations });
  const german = Object.assign(
    {},
    ...services.all.filter(({ language }) => language === 'de').map(({ messages }) => messages),
  );
  const libs = join(import.meta.dirname, '../../../libs');
  const sources = readdirSync(libs, { recursive: true }).filter((path) =>
    /^(web|extensions)\/[^/]+\/src\/(?!.*\.test\.).*\.tsx?$/.test(path),
  );
  const used = sources.flatMap((path) =>
    [...readFileSync(join(libs, path), 'utf8').matchAll(/\bt\(\s*(['"])(.+?)\1/g)].map(
      (match) => match[2],
    ),
  );
  const placeholders = (text) =>
    text
      ?.match(/\{\w+\}/g)
      ?.sort()
      .join() ??
    (text && '');
  expect(used.length).toBeGreaterThan(150);
  expect(used.filter((text) => placeholders(german[text]) !== placeholders(text))).toEqual([]);
});

it("uses a theme's one view and one sheet, and the defaults for the rest", async () => {
  const { shopper, product } = await open({ settings: { storefront: { theme: 'nightfall' } } });
  await product('mug', 1000);
  const { html } = await shopper.open('/');
  const css = await (await shopper.send('/shop.css')).text();
  expect([html.includes('class="hero"'), html.includes('/products/mug')]).toEqual([false, true]);
  expect(['color-scheme: dark', '#fffdf9', '.masthead'].map((part) => css.includes(part))).toEqual([
    true,
    false,
    true,
  ]);
  await expect(open({ settings: { storefront: { theme: 'dawn' } } })).rejects.toThrow(
    'There are: nightfall.',
  );
});

it("shows a page without a slot's content that fails", async () => {
  const provides = [
    fillSlot(slots.footer, {}, () => Promise.reject(new Error('No.'))),
    fillSlot(slots.footer, {}, () => 'Imprint'),
  ];
  const { shopper } = await open({ modules: [defineModule({ name: 'notes', provides })] });
  expect(await shopper.open('/')).toMatchObject({
    status: 200,
    html: expect.stringContaining('Imprint'),
  });
});
