import { standIn, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { ProductRepository, parseSpecialPrices } from '@mortise/product';
import { Pages, fillSlot, provideMenu, slots } from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { Theme } from '../index.js';
import { openStorefront } from '../storefront.fixture.js';

const handlesOn = ({ html }) =>
  [...html.matchAll(/href="\/products\/(\w+)"/g)].map(([, one]) => one);
const menuOf = ({ html }) =>
  [.../<nav.*?<\/nav>/.exec(html)[0].matchAll(/>([^<]+)<\/a>/g)].map(([, label]) => label);
const jsonLdOf = ({ html }) => JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1]);

describe('lists', () => {
  it('show a category by brand, price and page', async () => {
    const { product, shopper } = await openStorefront({
      settings: { storefront: { pageSize: 2 } },
    });
    for (const [handle, price, vendor] of [
      ['mug', 900, 'North'],
      ['cup', 500, 'North'],
      ['jug', 2000, 'South'],
    ])
      await product(handle, price, {}, { vendor, categories: ['Küche > Cups'] });
    await product('rake', 100);

    const kitchen = await (await shopper.open('/')).follow('Küche');
    expect(kitchen.text).toMatch(/North\s*\(2\).*South\s*\(1\)/);
    expect(kitchen.text).toContain('3 products');
    const dearest = await shopper.open(`${kitchen.path}?sort=-price`);
    expect(handlesOn(dearest)).toEqual(['jug', 'mug']);
    expect(handlesOn(await dearest.follow('Next page'))).toEqual(['cup']);

    const cups = await kitchen.follow('Cups');
    const narrowed = await shopper.open(`${cups.path}?f.vendor=North&from=6`);
    expect(handlesOn(narrowed)).toEqual(['mug']);
    expect(narrowed.text).toMatch(
      /^HomeKücheCupsCups.*Filters 2.*1 product.*Brand: NorthPrice from 6/,
    );
    expect((await narrowed.follow('Price from 6')).path).toBe(`${cups.path}?f.vendor=North`);
    expect((await narrowed.follow('Clear filters')).path).toBe(cups.path);
    expect(handlesOn(await shopper.open(`${cups.path}?to=5`))).toEqual(['cup']);
    expect((await shopper.open('/categories/garden')).status).toBe(404);
  });

  it('are headed by their one brand, type or tag, if a product has it', async () => {
    const { product, shopper } = await openStorefront();
    await product('mug', 900, {}, { vendor: 'North', tags: ['Summer Sale'] });
    const headingOf = async (query) =>
      /<h1[^>]*>(.*?)</.exec((await shopper.open(`/search?${query}`)).html)[1];
    expect(await headingOf('f.tag=Summer+Sale')).toBe('Summer Sale');
    expect(await headingOf('f.tag=Summer+Sale&f.vendor=North')).toBe('All products');
    expect(await headingOf('f.tag=Made+up')).toBe('All products');
  });

  it('show the results of a search, which search engines are asked not to keep', async () => {
    const { product, shopper } = await openStorefront();
    expect((await shopper.open('/')).text).toContain('Nothing is for sale yet.');
    for (const handle of ['rake', 'mug']) await product(handle, 100);
    const found = await shopper.open('/search?q=RAK');
    expect([handlesOn(found), found.html.includes('noindex')]).toEqual([['rake'], true]);
    expect((await shopper.open('/search')).html).not.toContain('noindex');
    expect((await shopper.open('/search?q=saw')).text).toMatch(
      /^Results for “saw”.*Nothing matches/,
    );
  });

  it('leave out what is sold out or held at this moment, on every page and in every count', async () => {
    const { product, catalog, inventory, shopper } = await openStorefront({
      settings: { storefront: { pageSize: 2 } },
    });
    const ids = {};
    for (const [handle, vendor] of [
      ['bowl', 'North'],
      ['cup', 'North'],
      ['jug', 'South'],
      ['mug', 'South'],
      ['pan', 'South'],
    ])
      ids[handle] = (await product(handle, 100, {}, { vendor }))(1).variantId;
    const variants = ['S', 'L'].map((size) => ({ optionValues: [size], price: money(100, 'USD') }));
    const [small, large] = await catalog.save([
      { handle: 'pot', name: 'pot', vendor: 'North', optionNames: ['Size'], variants },
    ]);
    const none = { onHand: 0, tracked: true };
    await inventory.count(
      [
        { variantId: ids.bowl, ...none },
        { variantId: ids.jug, ...none },
        { variantId: ids.pan, ...none, backorder: true },
        { variantId: small.id, ...none },
        { variantId: large.id, tracked: false },
      ],
      'stocktake',
    );

    const first = await shopper.open('/search?stock=in');
    const second = await first.follow('Next page');
    expect([first, second].map(handlesOn)).toEqual([
      ['cup', 'mug'],
      ['pan', 'pot'],
    ]);
    expect(second.text).toMatch(/North\s*\(2\)South\s*\(2\).*4 products/);
    expect(second.text).not.toContain('Next page');
    expect((await shopper.open('/search?stock=in&f.vendor=North')).text).toMatch(
      /South\s*\(2\).*2 products/,
    );
    expect((await shopper.open('/search?stock=in&q=bowl')).text).toContain('Take a filter off');

    await shopper.submit('/products/cup', { quantity: 100 });
    const later = await shopper.open('/search?stock=in');
    expect([handlesOn(later), later.text]).toEqual([
      ['mug', 'pan'],
      expect.stringContaining('3 products'),
    ]);
    expect((await shopper.open('/search')).text).toContain('6 products');
  });

  it('unfold the tree of categories only on the way to the one that is open', async () => {
    const { product, shopper } = await openStorefront();
    await product('mug', 100, {}, { categories: ['Kitchen > Cups > Tall', 'Garden > Pots'] });
    const treeAt = async (path) =>
      /class="shelves".*?>(.*?)<\/nav>/
        .exec((await shopper.open(path)).html)[1]
        .match(/(?<=>)[^<]+/g);
    expect(await treeAt('/search')).toEqual(['All products', 'Garden', 'Kitchen']);
    expect(await treeAt('/categories/kitchen/cups')).toEqual([
      'All products',
      'Garden',
      'Kitchen',
      'Cups',
      'Tall',
    ]);
    expect((await shopper.open('/')).text).toMatch(/Shop by categoryGardenKitchen$/);
  });

  it('give more than six categories a page in place of the menu', async () => {
    const { product, shopper } = await openStorefront();
    await product('mug', 100, {}, { categories: [...'ABCDEF'] });
    expect(menuOf(await shopper.open('/'))).toEqual(['All products', ...'ABCDEF']);
    await product('jug', 100, {}, { categories: ['G > H'] });
    const home = await shopper.open('/');
    expect(menuOf(home)).toEqual(['All products', 'Categories']);
    expect((await home.follow('Categories')).text).toBe('CategoriesABCDEFGH');
  });
});

describe("a product's page", () => {
  it("shows a variant's price and stock, and begins with one that can be bought", async () => {
    const { catalog, inventory, shopper } = await openStorefront();
    const usd = (amount) => money(amount, 'USD');
    const variants = [
      { optionValues: ['S'], price: usd(900), compareAtPrice: usd(1200) },
      {
        optionValues: ['M'],
        price: usd(1000),
        specialPrices: parseSpecialPrices('8 min 6', 'USD'),
      },
      { optionValues: ['L'], price: usd(1100) },
      { optionValues: ['XL'], price: usd(1300) },
    ];
    const images = [
      { url: '/front.webp', alt: '' },
      { url: '/side.webp', alt: 'Side' },
    ];
    const [s, m, l, xl] = await catalog.save([
      {
        handle: 'mug',
        name: 'Mug',
        vendor: 'North',
        optionNames: ['Size'],
        categories: ['Kitchen > Cups'],
        images,
        variants,
      },
    ]);
    await inventory.count(
      [
        { variantId: s.id, onHand: 0, tracked: true },
        { variantId: m.id, onHand: 1, tracked: true },
        { variantId: l.id, onHand: 0, tracked: true, backorder: true },
        { variantId: xl.id, tracked: false },
      ],
      'delivery',
    );

    const page = await shopper.open('/products/mug');
    expect(page.text).toMatch(
      /^HomeKitchenCupsMugNorthMug\$10.00\s*\$8.00 each from 6Size: MS \(Sold out\)MLXL1 available/,
    );
    expect((await page.follow('S (Sold out)')).text).toMatch(
      /\$9.00 Before: \$12.00 On sale.*Sold outQuantitySold out$/,
    );
    expect((await page.follow('L')).text).toMatch(/\$11.00.*On backorder/);
    expect((await page.follow('XL')).text).toMatch(/\$13.00.*In stock/);
    expect(page.html).toMatch(/alt="Mug".*alt="Side".*href="#picture-2"/);
    expect(
      jsonLdOf(page).hasVariant.map(({ offers }) => offers.availability.split('/').at(-1)),
    ).toEqual(['OutOfStock', 'InStock', 'BackOrder', 'InStock']);
    expect(page.fields.variantId).toBe(m.id);
    await page.submit('/mug');
    expect((await page.follow('M')).text).toContain('No more available, 1 in your basket');
    expect((await page.submit('/mug', { variantId: xl.id, quantity: '' })).fields.variantId).toBe(
      xl.id,
    );
    expect((await shopper.open('/')).text).toContain('MugFrom $9.00');
  });

  it('says when all is sold out, and has moved when the product is renamed', async () => {
    const { product, sell, catalog, shopper } = await openStorefront();
    await sell([(await product('mug', 1000))(100)]);
    expect((await shopper.open('/search')).text).toMatch(/mug\$10.00\s*Sold out/);
    expect((await shopper.open('/products/mug')).html).toContain('<button disabled>Sold out');
    await catalog.rename('mug', 'beaker');
    const { status, headers } = await shopper.send('/products/mug?variant=v1');
    expect([status, headers.get('location')]).toEqual([301, '/products/beaker?variant=v1']);
  });

  it("describes the product to search engines, and keeps the merchant's words as text", async () => {
    const { product, shopper } = await openStorefront({
      settings: { web: { publicUrl: 'https://shop.example' } },
    });
    await product(
      'mug',
      1250,
      { sku: 'M1' },
      {
        name: '</script><b>Mug',
        descriptionHtml: '<p onclick="x()">Deep</p><script>x()</script>',
        images: [{ url: '/mug.webp', alt: '' }],
      },
    );
    const page = await shopper.open('/products/mug?utm=1');
    expect(jsonLdOf(page)).toMatchObject({
      name: '</script><b>Mug',
      description: 'Deep',
      image: ['https://shop.example/mug.webp'],
      offers: [{ sku: 'M1', price: '12.50', availability: 'https://schema.org/InStock' }],
    });
    expect(page.html).toContain('<link rel="canonical" href="https://shop.example/products/mug"');
    expect(page.html).not.toMatch(/x\(\)|<b>/);
  });
});

describe('the sitemap', () => {
  const settings = { web: { publicUrl: 'https://shop.example' } };
  const listedIn = async (visitor, query = '') =>
    [
      ...(await (await visitor.send(`/sitemap.xml${query}`)).text()).matchAll(
        /<loc>https:\/\/shop.example(.*?)</g,
      ),
    ].map(([, path]) => path);

  it('lists what is published, and is made again after ten minutes', async () => {
    const { product, shopper, clock } = await openStorefront({ settings });
    await product('mug', 100, {}, { categories: ['Cups'] });
    await product('secret', 100, {}, { published: false });
    await product('old', 100, {}, { archived: true });
    const listed = ['/', '/search', '/categories/cups', '/products/mug'];
    expect(await listedIn(shopper)).toEqual(listed);
    await product('pot', 100);
    expect(await listedIn(shopper)).toEqual(listed);
    clock.advance(600);
    expect(await listedIn(shopper)).toEqual([...listed, '/products/pot']);
    expect(await (await shopper.send('/robots.txt')).text()).toMatch(
      /Disallow: \/sales\/\nSitemap: https:\/\/shop.example\/sitemap.xml/,
    );
  });

  it('is split after 50,000 addresses, and does not keep a failure', async () => {
    let tries = 0;
    async function paths() {
      if (tries++ === 0) throw new Error('Busy.');
      return Array.from({ length: 49_999 }, (_, index) => `/news?a&page=${index}`);
    }
    const { shopper } = await openStorefront({
      settings,
      standIns: [standIn(Pages, { register() {}, paths })],
    });
    expect((await shopper.send('/sitemap.xml')).status).toBe(500);
    expect(await listedIn(shopper)).toEqual(['/sitemap.xml?part=0', '/sitemap.xml?part=1']);
    expect(await listedIn(shopper, '?part=1')).toEqual(['/news?a&#38;page=49998']);
  });
});

describe('every page', () => {
  it('speaks German to a German browser, until its user chooses English', async () => {
    const { product, address } = await openStorefront();
    await product('mug', 123_450);
    const shopper = visitorAt(address, { 'accept-language': 'fr, de-AT;q=0.9, en;q=0.8' });
    const page = await shopper.open('/products/mug');
    expect(page.text).toMatch(/1\.234,50\s\$.*100 verfügbar/s);
    expect((await page.submit('/mug', { quantity: 101 })).alert).toBe(
      'So viele sind leider nicht verfügbar.',
    );
    await page.follow('English');
    expect((await shopper.open('/products/mug')).text).toContain('$1,234.50');
  });

  it("uses a theme's one view and one sheet, and the defaults for the rest", async () => {
    const styles = { colours: new URL('../../README.md', import.meta.url) };
    const views = () => ({ Hero: ({ shopName }) => `Night at ${shopName}.` });
    const open = (theme) =>
      openStorefront({
        settings: { storefront: { theme, name: 'The Kiln' } },
        standIns: [standIn(Theme, { name: 'night', views, styles })],
      });
    const { shopper } = await open('night');
    expect((await shopper.open('/')).text).toMatch(/^Night at The Kiln.New in/);
    const css = await (await shopper.send('/shop.css')).text();
    expect(['# storefront', '--paper:', '.masthead'].map((part) => css.includes(part))).toEqual([
      true,
      false,
      true,
    ]);
    await expect(open('dawn')).rejects.toThrow('There are: night.');
  });

  it('lets pages that give way leave a path to another module, whichever is wired first', async () => {
    const offering =
      (body, ...paths) =>
      (site) =>
        paths.forEach((path) => site.page(path, () => ({ title: body, body })));
    const { shopper } = await openStorefront({
      standIns: [
        standIn(Pages, {
          givesWay: true,
          register: offering('Ours', '/cart', '/help/:handle', '/old'),
        }),
        standIn(Pages, { register: offering('Theirs', '/cart', '/help/:id') }),
      ],
    });
    const texts = [];
    for (const path of ['/cart', '/help/me', '/old']) texts.push((await shopper.open(path)).text);
    expect(texts).toEqual(['Theirs', 'Theirs', 'Ours']);
  });

  it("shows other modules' pages, links and content, without a slot's content that fails", async () => {
    const register = (site) =>
      site.page('/hours', () => ({ title: 'Hours', body: 'Nine to five' }));
    const { shopper } = await openStorefront({
      standIns: [
        standIn(Pages, { register }),
        ...provideMenu(
          { label: 'Hours', href: '/hours', order: 1 },
          { label: 'For staff', href: '/admin/hours', permission: 'hours.edit', order: 2 },
        ),
        fillSlot(slots.footer, {}, () => Promise.reject(new Error('No.'))),
        fillSlot(slots.footer, {}, () => 'Imprint'),
        fillSlot(slots.footerLinks, {}, () => 'Terms'),
      ],
    });
    const page = await (await shopper.open('/')).follow('Hours');
    expect([page.status, page.text, menuOf(page)]).toEqual([
      200,
      'Nine to five',
      ['All products', 'Hours'],
    ]);
    expect(page.html).toMatch(/<title>Hours · Mortise Shop.*<ul>Terms<\/ul>.*Imprint/);
  });

  it('answers an unknown address with a page, or below /api with JSON', async () => {
    const { shopper, api } = await openStorefront();
    const { status, text } = await shopper.open('/nowhere');
    expect([status, text]).toEqual([404, expect.stringMatching(/^Not found.*route-not-found/)]);
    expect((await api.get('/api/nowhere')).body.code).toBe('route-not-found');
  });

  it('can say that it failed without the database, and does not say why', async () => {
    const fail = () => Promise.reject(new Error('Disk 7 is on fire.'));
    const { shopper } = await openStorefront({
      optional: [],
      standIns: [standIn(ProductRepository, { categories: fail, listProducts: fail })],
    });
    const { status, text, html } = await shopper.open('/');
    expect([status, text]).toEqual([500, expect.stringMatching(/^That did not work/)]);
    expect(html).not.toMatch(/fire|Sign in/);
  });
});
