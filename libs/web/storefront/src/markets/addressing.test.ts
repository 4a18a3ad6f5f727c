import { standIn } from '@mortise/module-testkit';
import { Brand, Pages } from '@mortise/web-kit';
import { h } from 'preact';
import { expect, it } from 'vitest';
import { Theme } from '../index.js';
import { openStorefront } from '../storefront.fixture.js';
import { allIn, alternatesOf, canonicalOf, openMarkets } from './markets.fixture.js';

const published = { settings: { web: { publicUrl: 'https://shop.test' } } };
const langOf = (page) => allIn(page, /<html lang="([^"]*)"/g)[0];
const placeOf = async (visitor, path) => (await visitor.send(path)).headers.get('location');

it('takes the market from the host or the prefix, and keeps links and redirects inside', async () => {
  const pages = standIn(Pages, {
    register(site) {
      site.page('/de/impressum', () => ({ title: '', body: 'A module’s own' }));
      site.page('/faq', ({ view }) => ({
        title: '',
        body: [
          view.money(700),
          ...['/admin', '/api/products', '/shop.css', '/faq#top'].map((href) => h('a', { href })),
        ],
      }));
    },
  });
  const { shopper, at } = await openMarkets({ standIns: [pages] });
  const yen = await shopper.open('/de_jp/products/mug');
  expect([langOf(yen), yen.text]).toEqual(['de-DE', expect.stringMatching(/Becher1\.500\s¥/)]);
  expect(yen.html).toContain('"priceCurrency":"JPY"');
  const led = allIn(yen, /<(?:a|form) [^>]*(?:href|action)="(\/[^"]*)"/g);
  expect(led.filter((one) => !one.startsWith('/de_jp/'))).toEqual([
    '/ja_jp/products/mug',
    '/en_jp/products/mug',
  ]);
  expect(yen.html).toContain('href="/shop.css?v=');
  expect((await shopper.open('/de/search')).text).toMatch(/Ton \(1\).*Becher10,00\s\$/);
  expect((await at('SHOP.test.ch').open('/products/mug')).text).toMatch(/BecherCHF\s9.00/);
  expect((await at('shop.test.ch').open('/en/')).text).toMatch(/mugCHF\s9.00/);
  expect((await at('other.test').open('/')).text).toContain('$10.00');

  const faq = await shopper.open('/en_jp/faq');
  expect(faq.text).toBe('¥700');
  expect(faq.html).toMatch(/"\/admin".*"\/api\/products".*"\/shop.css".*"\/en_jp\/faq#top"/);
  expect((await shopper.open('/de/impressum')).text).toBe('A module’s own');
  expect(await placeOf(shopper, '/en_jp/account')).toMatch(/^\/en_jp\/account\/sign-in/);
  for (const path of ['/fr/', '/en_xx/', '/de/shop.css', '/de/api/products', '/en_jp/products/cap'])
    expect([path, (await shopper.send(path)).status]).toEqual([path, 404]);
  expect((await shopper.open('/de/nothing')).text).toContain('Nicht gefunden');
  // A price is typed in the market's currency, and yen have no decimals.
  expect((await shopper.open('/en_jp/search?from=9.50')).text).toContain('invalid-field');

  expect(await placeOf(shopper, '/search?q=a&market=jp')).toBe('/ja_jp/search?q=a');
  expect(await placeOf(shopper, '/de/search?market=jp')).toBe('/de_jp/search');
  expect(await placeOf(shopper, '/ja_jp/search?market=default')).toBe('/search');
  expect(await placeOf(shopper, '/search?market=ch')).toMatch(
    /^http:\/\/shop.test.ch:\d+\/search$/,
  );
  expect((await shopper.open('/?market=mars')).text).toContain('There is no market "mars"');
  const english = await (await shopper.open('/de/search')).follow('English');
  expect([english.path, langOf(english)]).toEqual(['/search?locale=en-US', 'en-US']);
  expect(langOf(await at('other.test', { 'accept-language': 'de' }).open('/'))).toBe('de-DE');
});

it('tells search engines of every edition that sells a product, and each points back', async () => {
  const { shopper, at } = await openMarkets(published);
  const alternates = alternatesOf(await shopper.open('/products/mug'));
  expect(alternates).toMatchObject({
    'x-default': 'https://shop.test/products/mug',
    de: 'https://shop.test/de/products/mug',
    'ja-JP': 'https://shop.test/ja_jp/products/mug',
    'de-LI': 'https://shop.test.ch/products/mug',
    'en-CH': 'https://shop.test.ch/en/products/mug',
  });
  for (const href of new Set(Object.values(alternates))) {
    const page = await at(new URL(href).host).open(new URL(href).pathname);
    expect([page.status, canonicalOf(page), alternatesOf(page)]).toEqual([200, href, alternates]);
  }
  expect(Object.keys(alternatesOf(await shopper.open('/products/cap')))).toEqual([
    'en',
    'de',
    'x-default',
  ]);
  expect(canonicalOf(await shopper.open('/de_ch/'))).toBe('https://shop.test.ch/');
  expect((await at('evil.test').open('/')).html).not.toContain('evil.test');

  const listed = async (visitor) =>
    allIn(await visitor.open('/sitemap.xml'), /<loc>([^<]*products[^<]*)/g);
  expect(await listed(at('shop.test.ch'))).toEqual([alternates['de-CH'], alternates['en-CH']]);
  expect(
    (await listed(shopper)).map((one) => new URL(one).pathname.replace('/products', '')),
  ).toEqual(['/cap', '/mug', '/de/cap', '/de/mug', '/ja_jp/mug', '/en_jp/mug', '/de_jp/mug']);
  expect((await at('shop.test.ch').open('/robots.txt')).html).toMatch(
    /Disallow: \/en\/basket\n[^]*Sitemap: https:\/\/shop.test.ch\/sitemap.xml/,
  );

  const sentFrom = async (host, origin) =>
    (await at(host, { origin }).send('/basket', { method: 'POST', body: new URLSearchParams() }))
      .status;
  expect(await sentFrom('shop.test.ch', 'https://shop.test.ch')).toBe(303);
  expect(await sentFrom('evil.test', 'https://evil.test')).toBe(403);
});

it('gives a market its own name and look, and a switcher to a layout that knows of none', async () => {
  const Layout = ({ shopName, children }) =>
    h('main', {}, h('a', { href: '/' }, shopName), children);
  const own = {
    'storefront.name': 'Nihon',
    'storefront.theme': 'plain',
    'storefront.accent': '#aa0000',
  };
  const { shopper, named } = await openMarkets({
    wanted: { named: Brand },
    standIns: [standIn(Theme, { name: 'plain', views: () => ({ Layout }) })],
    scopes: { jp: own },
  });
  const [home, yen] = [await shopper.open('/'), await shopper.open('/ja_jp/')];
  expect(yen.html).toContain('<main><a href="/ja_jp/">Nihon</a>');
  expect([named.nameIn('jp'), named.nameIn('ch')]).toEqual(['Nihon', named.name]);
  expect(home.html).not.toMatch(/Nihon|\/brand/);
  const [, brand] = allIn(yen, /stylesheet" href="([^"]*)"/g);
  expect((await shopper.open(brand)).html).toContain('#aa0000');
  for (const page of [home, yen]) expect(allIn(page, /(name="market")/g)).toHaveLength(1);
  // Without a public address, a market's host could not point back.
  expect(Object.keys(alternatesOf(home))).toEqual([
    'en',
    'de',
    'ja-JP',
    'en-JP',
    'de-JP',
    'x-default',
  ]);

  const switched = async (path) =>
    (await shopper.submit(path, { market: 'jp' }, '/basket/market')).path;
  expect(await switched('/search?q=mug&from=5')).toBe('/ja_jp/search?q=mug');
  expect(await switched('/products/cap')).toBe('/ja_jp/');
  const astray = await home.submit('/basket/market', { next: '//evil.test' });
  expect(astray.path).toBe('/');
});

it('leaves a shop with one market and no translations its addresses, and shows no switcher', async () => {
  const { shopper } = await openStorefront(published);
  for (const path of ['/search?locale=de-DE', '/de/search']) {
    const page = await shopper.open(path);
    expect([langOf(page), canonicalOf(page)]).toEqual(['de-DE', 'https://shop.test/search']);
    expect(page.html).not.toMatch(/hreflang|name="market"/);
  }
  expect((await shopper.open('/sitemap.xml')).html).not.toContain('/de/');
});
