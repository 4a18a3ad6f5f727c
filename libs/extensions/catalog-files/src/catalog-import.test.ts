import { join } from 'node:path';
import { databases, samples } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openShop } from './shop.fixture.js';

const shirts = `Handle,Title,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Image Src,Image Position
shirt,Shirt,true,Size,S,'007,shopify,4,deny,20.00,https://img.example/2.png,2
shirt,,,,L,'007,shopify,-3,continue,22.50,https://img.example/1.png,1
shirt,,,,,,,,,,https://img.example/3.png,3
card,Card,false,Title,Default Title,,,9,deny,0,,
`;

const numbered = (count, priceOf) =>
  [
    'Handle,Title,Variant Price',
    ...Array.from({ length: count }, (_, n) => `p${n},P${n},${priceOf(n + 2)}`),
  ].join('\n');

describe.each(databases)('importing on $name', ({ newUrl }) => {
  it("reads Shopify's conventions", async () => {
    const { importText, contents } = await openShop(await newUrl());
    expect(await importText(shirts)).toMatchObject({
      products: 2,
      variants: 3,
      errors: [],
      warnings: [{ code: 'negative-stock', row: 3, column: 'Variant Inventory Qty' }],
    });
    expect(await contents()).toMatchObject([
      {
        name: 'Card',
        published: false,
        optionNames: [],
        variants: [{ sku: null, optionValues: [], tracked: false }],
      },
      {
        optionNames: ['Size'],
        images: [1, 2, 3].map((n) => ({ url: `https://img.example/${n}.png` })),
        variants: [
          {
            optionValues: ['S'],
            sku: '007',
            price: { amount: 2000 },
            onHand: 4,
            tracked: true,
            backorder: false,
          },
          {
            optionValues: ['L'],
            sku: '007',
            price: { amount: 2250 },
            onHand: 0,
            tracked: true,
            backorder: true,
          },
        ],
      },
    ]);
  });

  it('duplicates nothing and keeps variant ids the second time', async () => {
    const { importText, contents } = await openShop(await newUrl());
    await importText(shirts);
    const before = await contents({ ids: true });
    await importText(shirts);
    expect(await contents({ ids: true })).toEqual(before);
  });

  it('changes nothing when row 900 of 1,000 has a bad price', async () => {
    const { importText, contents } = await openShop(await newUrl());
    await importText(numbered(5, () => '1.00'));
    const before = await contents({ ids: true });
    const { errors } = await importText(numbered(999, (row) => (row === 900 ? 'abc' : '2.00')));
    expect(errors).toEqual([
      {
        code: 'invalid-number',
        row: 900,
        column: 'Variant Price',
        message: 'Row 900, column "Variant Price": "abc" is not a number.',
      },
    ]);
    expect(await contents({ ids: true })).toEqual(before);
  });

  it('changes only the columns that a file has', async () => {
    const { importText, contents } = await openShop(await newUrl());
    await importText(shirts);
    const expected = await contents({ ids: true });
    expected[1].variants[1].price = { amount: 1999, currency: 'USD' };
    await importText('Handle,Option1 Value,Variant Price\nshirt,L,19.99');
    expect(await contents({ ids: true })).toEqual(expected);
  });

  it('writes nothing in a dry run', async () => {
    const { importText, contents } = await openShop(await newUrl());
    expect(await importText(shirts, { dryRun: true })).toMatchObject({ products: 2, variants: 3 });
    expect(await contents()).toEqual([]);
  });

  it('tells in a dry run what would change', async () => {
    const { importText } = await openShop(await newUrl());
    await importText(shirts);
    const update =
      'Handle,Title,Option1 Value,Price,Stock\nshirt,Top,S,21,9\nshirt,,M,1,1\ncard,Card,,0,\ncap,Cap,,5,';
    expect((await importText(update, { dryRun: true })).changes).toEqual({
      created: 1,
      updated: 1,
      unchanged: 1,
      listed: [
        {
          handle: 'shirt',
          name: 'Top',
          isNew: false,
          details: ['name', 'price of S: 20.00 → 21.00', 'stock of S: 4 → 9', 'adds M'],
        },
        { handle: 'cap', name: 'Cap', isNew: true, details: [] },
      ],
    });
  });

  it('leaves whole products when interrupted, and finishes when run again', async () => {
    const { importText, contents, inventory } = await openShop(await newUrl());
    const { count } = inventory;
    let batches = 0;
    inventory.count = (...given) =>
      ++batches === 2 ? Promise.reject(new Error('disk full')) : count(...given);
    await expect(importText(numbered(400, () => 1))).rejects.toThrow('disk full');
    expect((await contents()).map(({ variants }) => variants[0].tracked)).toEqual(
      Array(300).fill(false),
    );
    await importText(numbered(400, () => 1));
    expect(await contents()).toHaveLength(400);
  });

  // WooCommerce's 21 rows add up to 682.00, and its three open variations add 110.00 as six more variants.
  it.runIf(samples).each([
    ['woocommerce-sample', 16, 27, 0, 79200],
    ['magento-luma', 147, 1847, 184700, 8336860],
    ['shopify-apparel', 20, 22, 22, 129500],
    ['shopify-jewelery', 20, 23, 20, 98074],
    ['shopify-bicycles', 284, 1121, 48976, 13529129],
    ['shopify-fashion', 997, 3684, 3176, 130337330],
  ])(
    'matches the known totals of %s, and survives an export',
    async (name, products, variants, stock, prices) => {
      const { importer, contents, exported } = await openShop(await newUrl());
      const report = await importer.importFile(join(samples, `catalogues/${name}.csv`));
      expect(report).toMatchObject({ products, variants, errors: [] });

      const stored = await contents();
      const all = stored.flatMap((product) => product.variants);
      const total = (part) => all.reduce((sum, variant) => sum + part(variant), 0);
      expect([
        stored.length,
        all.length,
        total((v) => v.onHand),
        total((v) => v.price.amount),
      ]).toEqual([products, variants, stock, prices]);
      expect(all.filter(({ sku }) => sku?.startsWith("'"))).toEqual([]);

      const again = await importer.importFile(join(samples, `catalogues/${name}.csv`), {
        dryRun: true,
      });
      expect(again.changes).toEqual({ created: 0, updated: 0, unchanged: products, listed: [] });
      const [text, second] = [await exported(), await openShop()];
      expect(await second.importText(text)).toMatchObject({ errors: [], warnings: [] });
      expect(await second.exported()).toBe(text);
      expect(await second.contents()).toEqual(stored);
    },
  );
});
