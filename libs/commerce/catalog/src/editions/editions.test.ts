import { money } from '@mortise/money';
import { productsFor } from '@mortise/product';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { handles, openCatalog, plain, usd } from '../catalog.fixture.js';
import { createCatalog } from '../catalog.js';

const japan = { id: 'jp', name: 'Japan', currency: 'JPY', countries: ['JP'] };
const yen = (amount) => money(amount, 'JPY');

async function openShop(url) {
  const { catalog: bare, ...needs } = await openCatalog(url);
  const prices = new Map([
    ['kettle', { price: yen(900) }],
    ['hose', { price: yen(5000) }],
    ['trousers', { price: yen(3000) }],
  ]);
  const texts = {
    de: new Map([
      ['trousers', { name: 'Hose', descriptionHtml: '<p>Passt zum Kinderfahrrad</p>' }],
      ['hose', { name: 'Schlauch' }],
      ['mug', { name: 'Becher', descriptionHtml: 'Auch für die Hose' }],
    ]),
    ja: new Map([['kettle', { name: '電気ケトルセット' }]]),
  };
  const callbacks = {
    markets: { list: async () => [{ ...japan, id: 'default', currency: 'USD' }, japan] },
    marketPrices: {
      pricesIn: async (_market, variants) =>
        new Map(
          variants
            .filter(({ sku }) => prices.has(sku))
            .map(({ id, sku }) => [
              id,
              { compareAtPrice: null, specialPrices: [], ...prices.get(sku) },
            ]),
        ),
    },
    productTexts: {
      languages: async () => Object.keys(texts),
      textsOf: async (_handles, language) => texts[language],
      glossaryOf: async () => ({ categories: new Map(), terms: new Map() }),
    },
  };
  const catalog = await createCatalog({ ...needs, ...callbacks });
  await catalog.save(
    Object.entries({ hose: 100, kettle: 400, mug: 200, trousers: 300 }).map(([name, cents]) =>
      plain(name, { vendor: `By ${name[0]}` }, { sku: name, price: usd(cents) }),
    ),
  );
  const seenBy = (audience) => productsFor(audience, { ...callbacks, products: catalog });

  /** The handles of every page, read two at a time. */
  async function listed(audience, query) {
    const [products, all] = [await seenBy(audience), []];
    for (let cursor; cursor !== null;) {
      const page = await products.listProducts({ ...query, limit: 2, cursor });
      all.push(...handles(page.items));
      cursor = page.nextCursor;
    }
    return all.join(' ');
  }
  return { ...needs, bare, catalog, prices, texts, seenBy, listed };
}

describe.each(databases)('other markets and languages on $name', ({ newUrl }) => {
  it("a market's lists have what it sells, sorted and filtered by its own prices", async () => {
    const { listed, seenBy } = await openShop(await newUrl());
    const market = japan;

    expect(await listed({}, { sort: 'price' })).toBe('hose mug trousers kettle');
    expect(await listed({ market }, { sort: 'price' })).toBe('kettle trousers hose');
    expect(await listed({ market }, { sort: '-price' })).toBe('hose trousers kettle');
    expect(await listed({ market }, { ranges: { price: { min: 900, max: 3000 } } })).toBe(
      'kettle trousers',
    );
    const products = await seenBy({ market });
    expect(await products.countOf({})).toBe(3);
    expect(await products.variantIdsOf({ search: 'mug' })).toEqual([]);
    const [brands] = await products.facetsOf({});
    expect(brands.values.map(({ value }) => value)).toEqual(['By h', 'By k', 'By t']);
  });

  it("search knows the shopper's language and the catalogue's, and no other", async () => {
    const { listed } = await openShop(await newUrl());
    const found = (locale, search) => listed({ locale }, { search });

    expect(await found('en-US', 'hose')).toBe('hose');
    expect(await found('de-DE', 'hosen')).toBe('hose trousers mug');
    expect(await found('de-DE', 'kettle')).toBe('kettle');
    expect(await found('de-DE', 'fahrrad')).toBe('trousers');
    expect(await found('de-DE', 'schlauhc')).toBe('hose');
    expect(await found('ja-JP', 'ケトル')).toBe('kettle');
    expect(await found('ja-JP', 'schlauch')).toBe('');
    expect(await listed({ locale: 'de-DE' }, { sort: 'name' })).toBe('mug trousers kettle hose');
  });

  it('lists follow a callback for the named products at once, and for all when they are repriced', async () => {
    const { catalog, prices, texts, listed } = await openShop(await newUrl());
    await catalog.reprice();
    const cheapest = () => listed({ market: japan }, { sort: 'price' });
    expect(await cheapest()).toBe('kettle trousers hose');

    prices.set('mug', { price: yen(1) }).set('hose', { price: yen(2) });
    texts.de.set('mug', { name: 'Tasse' });
    await catalog.reindex(['mug', 'unknown']);
    expect(await cheapest()).toBe('mug kettle trousers hose');
    expect(await listed({ locale: 'de' }, { search: 'becher' })).toBe('');

    await catalog.reindex();
    await catalog.reprice();
    expect(await cheapest()).toBe('mug hose kettle trousers');
  });

  it("a market's special price changes the order on its day", async () => {
    const { catalog, prices, clock, listed } = await openShop(await newUrl());
    const from = new Date(clock.now().getTime() + 86_400_000).toISOString().slice(0, 10);
    const special = { price: yen(10), from, until: null, minQuantity: 1, group: null };
    prices.set('hose', { price: yen(5000), specialPrices: [special] });
    await catalog.reprice();
    expect(await listed({ market: japan }, { sort: 'price' })).toBe('kettle trousers hose');

    clock.advance(86_400);
    await catalog.reprice();

    expect(await listed({ market: japan }, { sort: 'price' })).toBe('hose kettle trousers');
  });

  it('what was saved while the callbacks were switched off is caught up, once', async () => {
    const { bare, catalog, prices, statements, listed } = await openShop(await newUrl());
    await catalog.reprice();
    prices.set('jug', { price: yen(1) });
    await bare.save([plain('jug', {}, { sku: 'jug' }), plain('hose', {}, { sku: 'hose' })]);

    await catalog.reprice();

    expect(await listed({ market: japan }, { sort: 'price' })).toBe('jug kettle trousers hose');
    expect(await listed({ locale: 'de' }, { search: 'schlauch' })).toBe('hose');
    statements.length = 0;
    await catalog.reprice();
    expect(statements.filter((sql) => !sql.startsWith('select'))).toEqual([]);
  });
});
