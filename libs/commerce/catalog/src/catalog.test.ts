import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { handles, openCatalog, plain, usd } from './catalog.fixture.js';
import { createCatalog } from './index.js';

const sized = (...sizes) => ({
  handle: 'shirt',
  name: 'Shirt',
  optionNames: ['Size'],
  variants: sizes.map((size) => ({ optionValues: [size], price: usd(2000), sku: 'same' })),
});

describe.each(databases)('the catalogue on $name', ({ newUrl }) => {
  const open = async () => openCatalog(await newUrl());

  it('gives back all that it was given', async () => {
    const { catalog } = await open();
    const variant = {
      optionValues: ['S'],
      sku: '007',
      price: usd(3361),
      compareAtPrice: usd(4000),
      weightGrams: 120,
      requiresShipping: false,
      taxable: false,
      taxClass: 'reduced',
      specialPrices: [{ percentOff: 5, from: null, until: null, minQuantity: 3, group: null }],
      barcode: '0123',
      imageUrl: '/s.png',
    };
    const product = {
      ...sized(),
      descriptionHtml: '<p>Soft</p>',
      vendor: 'V',
      type: 'T',
      tags: ['a', 'b'],
      categories: ['shirts'],
      attributes: {},
      archived: false,
      published: false,
      images: [{ url: '/a.png', alt: 'A' }],
    };
    const [{ id }] = await catalog.save([{ ...product, variants: [variant] }]);

    expect(await catalog.findProduct('shirt')).toEqual({
      ...product,
      variants: [{ ...variant, id }],
    });
    expect([...(await catalog.findVariants([id, 'unknown'])).values()]).toEqual([
      {
        ...variant,
        id,
        product: {
          handle: 'shirt',
          name: 'Shirt',
          published: false,
          categories: ['shirts'],
          imageUrl: '/a.png',
        },
      },
    ]);
  });

  it('keeps variant ids when a product is saved again, in another order or case', async () => {
    const { catalog } = await open();
    const [small, large] = await catalog.save([sized('Small', 'Large')]);
    const again = await catalog.save([sized('LARGE', 'Medium', 'Small')]);
    expect(again).toEqual([
      { id: large.id, isNew: false },
      { id: expect.any(String), isNew: true },
      { id: small.id, isNew: false },
    ]);
    expect((await catalog.findProduct('shirt')).variants.map(({ id }) => id)).toEqual(
      again.map(({ id }) => id),
    );
  });

  it('keeps the id of a variant that is named by it when its options change', async () => {
    const { catalog } = await open();
    const [small, large] = await catalog.save([sized('S', 'L')]);
    const renamed = (value) => [
      { handle: 'shirt', variants: [{ id: small.id, optionValues: [value] }] },
    ];
    expect((await catalog.plan(renamed('l'))).problems).toMatchObject([{ field: 'optionValues' }]);
    await catalog.save(renamed('Small'));
    expect((await catalog.findProduct('shirt')).variants).toMatchObject([
      { id: small.id, optionValues: ['Small'] },
      { id: large.id },
    ]);
  });

  it('agrees on new ids when two save at once', async () => {
    const { catalog } = await open();
    const [[a], [b]] = await Promise.all([catalog.save([sized('S')]), catalog.save([sized('S')])]);
    expect(a.id).toBe(b.id);
  });

  it('changes only what a draft has', async () => {
    const { catalog } = await open();
    await catalog.save([sized('S', 'L')]);
    await catalog.save([{ handle: 'shirt', variants: [{ optionValues: ['L'], price: usd(1) }] }]);
    expect(await catalog.findProduct('shirt')).toMatchObject({
      name: 'Shirt',
      variants: [{ price: usd(2000) }, { price: usd(1), sku: 'same' }],
    });
  });

  it('keeps the variants that a draft leaves out when an option is only renamed', async () => {
    const { catalog } = await open();
    await catalog.save([sized('S', 'L')]);
    await catalog.save([{ ...sized('S'), optionNames: ['Fit'] }]);
    expect((await catalog.findProduct('shirt')).variants).toHaveLength(2);
  });

  it('drops variants that no longer fit the options', async () => {
    const { catalog } = await open();
    await catalog.save([plain('shirt')]);
    await catalog.save([sized('S')]);
    expect((await catalog.findProduct('shirt')).variants).toMatchObject([{ optionValues: ['S'] }]);
  });

  it.each([
    ['handle', plain('a/b')],
    ['name', plain('a', { name: ' ' })],
    ['variants', plain('a', { variants: [] })],
    ['price', plain('a', { variants: [{ optionValues: [] }] })],
    ['price', plain('a', { variants: [{ optionValues: [], price: money(1, 'EUR') }] })],
    ['optionValues', sized('S', 's')],
    ['optionValues', sized('')],
  ])('saves nothing when a draft has a bad %s', async (field, draft) => {
    const { catalog } = await open();
    expect((await catalog.plan([draft])).problems).toMatchObject([{ field }]);
    await expect(catalog.save([plain('good'), draft])).rejects.toMatchObject({
      code: 'invalid-product',
    });
    expect(await catalog.findProduct('good')).toBeUndefined();
  });

  it('pages through published products, in the same order on either database', async () => {
    const { catalog } = await open();
    await catalog.save([
      ...['b', 'a-z', 'ab', 'é'].map((h) => plain(h)),
      plain('c', { published: false }),
    ]);
    const first = await catalog.listProducts({ limit: 2 });
    const second = await catalog.listProducts({ limit: 2, cursor: first.nextCursor });
    expect([handles(first.items), handles(second.items), second.nextCursor]).toEqual([
      ['a-z', 'ab'],
      ['b', 'é'],
      null,
    ]);
    await expect(catalog.listProducts({ limit: 2, cursor: '!' })).rejects.toMatchObject({
      code: 'invalid-cursor',
    });
  });

  it('reads a chunk only when it is asked for', async () => {
    const { catalog, statements } = await open();
    await catalog.save([...'abcde'].map((handle) => plain(handle, { published: handle !== 'c' })));
    statements.length = 0;
    const seen = [];
    for await (const chunk of catalog.allProducts(2))
      seen.push([handles(chunk).join(''), statements.length]);
    expect(seen).toEqual([
      ['ab', 1],
      ['cd', 2],
      ['e', 3],
    ]);
  });

  it('refuses to open in another currency than its prices', async () => {
    const { catalog, ...needs } = await open();
    await catalog.save([plain('a')]);
    await expect(createCatalog({ ...needs, money: { currency: 'JPY' } })).rejects.toThrow(
      'MORTISE_CURRENCY=USD',
    );
  });
});
