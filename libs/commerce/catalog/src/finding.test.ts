import { specialPrice } from '@mortise/product';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { handles, openCatalog, plain, usd } from './catalog.fixture.js';
import { trailsOf } from './index.js';

describe.each(databases)('finding products on $name', ({ newUrl }) => {
  it('matches the start of every word, ignoring case and accents, with names first', async () => {
    const { catalog, listed } = await openCatalog(await newUrl());
    await catalog.save([
      plain('a', { name: 'Lid', descriptionHtml: '<p class="hidden">Fits any jug</p>' }),
      plain('b', { name: 'Crème Jug' }, { sku: 'CJ-100' }),
      plain('c', { name: "Große Smørrebrød Men's JUG" }),
      plain('d', { name: '緑茶セット Кружка' }),
      plain('e', { name: 'Jug', published: false }),
    ]);
    const expected = {
      JUG: 'b c a',
      'ju CRÈ': 'b',
      'cj-100': 'b',
      'grosse smorr mens': 'c',
      茶: 'd',
      круж: 'd',
      ' ': 'a b c d',
      ug: '',
      hidden: '',
      '%': '',
      '"jug" OR lid': '',
      "jug:* | !x'; --": '',
      'jug*': 'b c a',
    };
    for (const [search, found] of Object.entries(expected))
      expect(await listed({ search }), search).toBe(found);

    await catalog.save([{ handle: 'b', name: 'Pitcher', variants: [] }]);
    expect([await listed({ search: 'creme' }), await listed({ search: 'pitch' })]).toEqual([
      '',
      'b',
    ]);
  });

  it('counts what matches, names its variants, and leaves out the handles that it is given', async () => {
    const { catalog, listed } = await openCatalog(await newUrl());
    const [a, b] = await catalog.save([
      plain('a', { name: 'Kettle', vendor: 'North' }),
      plain('b', { name: 'Kettle', vendor: 'North' }),
      plain('c', { name: 'Kettle', published: false }),
      plain('d', { name: 'Lid' }),
    ]);
    expect(await catalog.variantIdsOf({ search: 'ketle' })).toEqual([
      { handle: 'a', variantIds: [a.id] },
      { handle: 'b', variantIds: [b.id] },
    ]);
    const rest = { search: 'ketle', except: ['a'] };
    expect([await catalog.countOf({}), await catalog.countOf(rest), await listed(rest)]).toEqual([
      3,
      1,
      'b',
    ]);
    expect(await catalog.facetsOf(rest)).toMatchObject([
      { values: [{ value: 'North', count: 1 }] },
    ]);
  });

  it("pages in each order, and sorts by today's price", async () => {
    const { catalog, clock, listed } = await openCatalog(await newUrl());
    const specialPrices = [
      specialPrice({ price: usd(50), from: '2030-01-02', until: '2030-01-02' }),
    ];
    for (const [handle, name, amount] of [
      ['c', 'Éclair', 200],
      ['a', 'zest', 200],
      ['d', 'Fig', 100],
      ['e', 'apple', 200],
    ]) {
      await catalog.save([plain(handle, { name }, { price: usd(amount) })]);
    }
    await catalog.save([plain('b', { name: 'Date' }, { price: usd(1000), specialPrices })]);
    const orders = {
      relevance: 'a b c d e',
      name: 'e b c d a',
      price: 'd a c e b',
      '-price': 'b e c a d',
      newest: 'b e d a c',
    };
    for (const [sort, order] of Object.entries(orders))
      expect(await listed({ sort }), sort).toBe(order);
    expect(await listed({ ranges: { price: { min: 101, max: 200 } } })).toBe('a c e');

    for (const order of ['b d a c e', 'd a c e b']) {
      clock.advance(24 * 60 * 60);
      await catalog.reprice();
      expect(await listed({ sort: 'price' })).toBe(order);
    }
    const { nextCursor: cursor } = await catalog.listProducts({ limit: 1, sort: 'name' });
    await expect(catalog.listProducts({ limit: 1, sort: 'price', cursor })).rejects.toMatchObject({
      code: 'invalid-cursor',
    });
  });

  it('makes categories from trails, and lists a category with those below it', async () => {
    const { catalog, listed } = await openCatalog(await newUrl());
    await catalog.save([
      plain('a', { categories: ['Men > T-Shirts'] }),
      plain('b', { categories: ['men', 'Men Sale'] }),
      plain('c', { type: 'Mugs' }),
    ]);
    await catalog.renameCategory('men/t-shirts', 'Tees');
    await catalog.save([plain('d', { categories: ['MEN > tees'] })]);
    expect([...trailsOf(await catalog.categories())]).toEqual([
      ['men', 'Men'],
      ['men/t-shirts', 'Men > Tees'],
      ['men-sale', 'Men Sale'],
      ['mugs', 'Mugs'],
    ]);
    expect([await listed({ category: 'men' }), await listed({ category: 'men/t-shirts' })]).toEqual(
      ['a b d', 'a d'],
    );

    await expect(catalog.removeCategory('mugs')).rejects.toMatchObject({ code: 'still-in-use' });
    await catalog.save([plain('c', { categories: [] })]);
    await catalog.removeCategory('mugs');
    expect(await catalog.categories()).toHaveLength(3);
  });

  it('keeps attributes to their type', async () => {
    const { catalog } = await openCatalog(await newUrl());
    await catalog.defineAttribute({ key: 'litres', label: 'Volume', type: 'number' });
    await catalog.save([plain('a', { attributes: { litres: 1.5 } })]);
    expect(
      (await catalog.plan([plain('b', { attributes: { litres: '2', colour: 'red' } })])).problems,
    ).toMatchObject([{ attribute: 'litres' }, { attribute: 'colour' }]);
    const asText = () => catalog.defineAttribute({ key: 'litres', label: 'Volume', type: 'text' });
    await expect(asText()).rejects.toMatchObject({ code: 'still-in-use' });
    await expect(
      catalog.defineAttribute({ key: 'price', label: 'P', type: 'text' }),
    ).rejects.toMatchObject({ code: 'invalid-attribute' });
    await catalog.save([plain('a', { attributes: { litres: null } })]);
    await asText();
    expect(await catalog.attributes()).toMatchObject([{ type: 'text' }]);
  });

  it("counts facets among the matches, leaving out each facet's own choice", async () => {
    const { catalog, listed } = await openCatalog(await newUrl());
    await catalog.defineAttribute({ key: 'litres', label: 'Volume', type: 'number', unit: 'l' });
    const jug = (handle, vendor, litres, more) =>
      plain(handle, { vendor, attributes: { litres }, ...more });
    await catalog.save([
      jug('a', 'X', 2),
      jug('b', 'X', 10),
      jug('c', 'Y', 2),
      jug('d', 'X', 2, { published: false }),
    ]);
    const facets = { vendor: ['X'] };
    expect(await catalog.facetsOf({ facets })).toEqual([
      {
        name: 'litres',
        label: 'Volume',
        unit: 'l',
        values: [
          { value: '2', count: 1 },
          { value: '10', count: 1 },
        ],
      },
      {
        name: 'vendor',
        label: 'Brand',
        values: [
          { value: 'X', count: 2 },
          { value: 'Y', count: 1 },
        ],
      },
    ]);
    expect(await listed({ facets, ranges: { litres: { min: 2.5 } } })).toBe('b');
    expect(await listed({ facets: { vendor: ['X', 'Y'], litres: ['2'] } })).toBe('a c');
  });

  it('finds a renamed product by its old handle, with the same variants', async () => {
    const { catalog } = await openCatalog(await newUrl());
    const [{ id }] = await catalog.save([plain('a'), plain('b')]);
    await catalog.rename('a', 'c');
    await catalog.rename('c', 'd');
    expect(await catalog.findProduct('a')).toMatchObject({ handle: 'd', variants: [{ id }] });
    await expect(catalog.rename('d', 'b')).rejects.toMatchObject({ code: 'invalid-product' });
  });

  it('takes an archived product off sale, and keeps it for the merchant', async () => {
    const { catalog, listed } = await openCatalog(await newUrl());
    const [{ id }] = await catalog.save([plain('a', { archived: true }), plain('b')]);
    expect(await listed()).toBe('b');
    expect((await catalog.findVariants([id])).get(id).product.published).toBe(false);
    expect(handles((await catalog.browse({ status: 'archived', limit: 9 })).items)).toEqual(['a']);
  });
});
