import { connect } from '@mortise/database/connect';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openCatalog, plain, usd } from './catalog.fixture.js';
import { catalogSchema, createCatalog } from './index.js';

const mat = {
  ...{ handle: 'mat', name: 'Mat', optionNames: ['Width', 'Length'] },
  variants: ['12', '21', '13'].map((sizes) => ({
    optionValues: [...sizes],
    sku: `M-${sizes}`,
    price: usd(100),
  })),
};
const valuesOf = ({ variants }) => variants.map(({ optionValues }) => optionValues.join(''));
const find = (catalog, names) =>
  catalog.findByAnyName({ handles: [], names: [], skus: [], ...names });

describe.each(databases)("a product's past on $name", ({ newUrl }) => {
  it('finds it by every name that it has had, whatever the case and spaces', async () => {
    const { catalog } = await openCatalog(await newUrl());
    const [{ id }] = await catalog.save([
      plain('jug', { name: 'Milk jug' }, { sku: 'Ä 1' }),
      plain('cap'),
    ]);
    await catalog.rename('jug', 'pot');
    for (const sku of ['B', 'C'])
      await catalog.save([{ handle: 'pot', name: 'Pot', variants: [{ optionValues: [], sku }] }]);
    for (const names of [
      { handles: ['JUG'] },
      { names: ['milk  jug'] },
      { skus: ['ä1'] },
      { skus: ['c'] },
    ]) {
      const [{ product, handles, formerVariants }, ...others] = await find(catalog, names);
      expect([product.handle, handles.toSorted(), formerVariants, others]).toMatchObject([
        'pot',
        ['jug', 'pot'],
        [
          { id, sku: 'B' },
          { id, sku: 'Ä 1' },
        ],
        [],
      ]);
    }
    expect(await find(catalog, { skus: ['jug'] })).toEqual([]);
  });

  it('begins with what the first release stored, duplicates included', async () => {
    const url = await newUrl();
    const { catalog: source } = await openCatalog(await databases[0].newUrl());
    await source.save([plain('jug', {}, { sku: 'J-1' })]);
    const { variants, ...details } = await source.findProduct('jug');
    const released = await connect(url, [
      { ...catalogSchema, migrations: catalogSchema.migrations.slice(0, 1) },
    ]);
    const insert = (table, values) => released.tables().insertInto(table).values(values).execute();
    for (const [index, handle] of ['jug', 'milk-jug'].entries()) {
      const row = {
        status: 'published',
        sort_name: 'jug',
        sort_price: 100,
        summary: '{}',
        words: 'jug',
      };
      await insert('catalog_products', { ...row, handle, details: JSON.stringify(details) });
      const variant = { ...variants[0], id: `var_${index}` };
      await insert('catalog_variants', {
        id: variant.id,
        product: index + 1,
        position: 0,
        sku: 'J-1',
        details: JSON.stringify(variant),
      });
    }
    await insert('catalog_former_handles', { handle: 'Crème', product: 2 });
    await released.close();

    const { catalog } = await openCatalog(url);
    const found = await find(catalog, { skus: ['j-1'] });
    expect(found.map(({ product }) => product.variants[0].id).sort()).toEqual(['var_0', 'var_1']);
    expect(await find(catalog, { handles: ['Crème'] })).toMatchObject([
      { handles: ['milk-jug', 'crème'], names: ['jug'] },
    ]);
  });
});

describe('a change of names', () => {
  const open = async () => openCatalog(await databases[0].newUrl());

  it('takes the values along when options change places, unless only their names were mixed up', async () => {
    const { catalog } = await open();
    const ids = (await catalog.save([mat])).map(({ id }) => id);
    const swap = async (optionNames, ...listed) => {
      await catalog.save([
        { handle: 'mat', optionNames, variants: listed.map((one) => ({ optionValues: [...one] })) },
      ]);
      const product = await catalog.findProduct('mat');
      return [valuesOf(product), product.variants.map(({ id }) => id)];
    };
    expect(await swap(['Length', 'Breadth'], '21')).toEqual([['21', '12', '31'], ids]);
    expect(await swap(['Breadth', 'Length'], '31')).toEqual([['21', '12', '31'], ids]);
  });

  it("lets a product take over another's variant only when asked, and never its last", async () => {
    const { catalog } = await open();
    const [{ id }, , , only] = await catalog.save([mat, plain('cap')]);
    const taking = (variant) => [plain('rug', {}, variant)];
    expect((await catalog.plan(taking({ id }))).problems).toMatchObject([{ handle: 'rug' }]);
    expect((await catalog.plan(taking({ id: only.id, takesOver: true }))).problems).toMatchObject([
      { handle: 'cap' },
    ]);
    expect(await catalog.save(taking({ id, takesOver: true }))).toEqual([{ id, isNew: false }]);
    expect(valuesOf(await catalog.findProduct('mat'))).toEqual(['21', '13']);
  });

  it('keeps a product in its category under a former name, or one that another category shares', async () => {
    const { catalog } = await open();
    const file = async (handle, trail) => {
      await catalog.save([plain(handle, { categories: [trail] })]);
      return (await catalog.findProduct(handle)).categories[0];
    };
    await file('jug', 'Home > Kitchen');
    await file('towel', 'Home > Wash');
    for (const name of ['Cookware', 'Wash']) await catalog.renameCategory('home/kitchen', name);
    expect([
      await file('jug', 'Home > Wash'),
      await file('jug', 'Home > Cookware'),
      await file('pan', 'Home > Cookware'),
    ]).toEqual(['home/kitchen', 'home/kitchen', 'home/cookware']);
  });

  it('is undone if a listener fails', async () => {
    const needs = await open();
    const productRenamed = (from, to) => Promise.reject(new Error(`${from} to ${to}`));
    const catalog = await createCatalog({ ...needs, renameListeners: [{ productRenamed }] });
    await catalog.save([plain('jug')]);
    await expect(catalog.rename('jug', 'pot')).rejects.toThrow('jug to pot');
    expect(await catalog.findProduct('pot')).toBeUndefined();
  });
});
