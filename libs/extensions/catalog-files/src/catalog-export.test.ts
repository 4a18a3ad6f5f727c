import { money } from '@mortise/money';
import { parseSpecialPrices } from '@mortise/product';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openShop } from './shop.fixture.js';

async function roundTrip(drafts, currency = 'USD') {
  const [first, second] = [
    await openShop(undefined, currency),
    await openShop(undefined, currency),
  ];
  await first.catalog.defineAttribute({ key: 'litres', label: 'Volume', type: 'number' });
  await first.catalog.save(drafts);
  const text = await first.exported();
  expect((await second.importText(text)).errors).toEqual([]);
  expect(await second.contents()).toEqual(await first.contents());
  expect(await second.exported()).toBe(text);
  return { ...first, rows: parse(text, { columns: true }) };
}

it('keeps 33.61, formulas and all that Shopify has no column for', async () => {
  const variant = {
    optionValues: [...'abcd'],
    sku: '-7',
    price: money(3361, 'USD'),
    taxClass: 'reduced',
    specialPrices: parseSpecialPrices('9.99 until 2030-06-30; 12.5% min 3 group trade', 'USD'),
  };
  const product = {
    handle: 'a',
    name: '=1+1',
    vendor: '<b>x</b>',
    archived: true,
    categories: ['A > B', 'C'],
    attributes: { litres: -1.125 },
    optionNames: [...'wxyz'],
  };
  const { rows, exporter } = await roundTrip([{ ...product, variants: [variant] }]);
  expect(rows).toMatchObject([
    { Title: "'=1+1", Vendor: '<b>x</b>', 'Variant SKU': "'-7", 'Variant Price': '33.61' },
  ]);

  let links = '';
  expect(
    await exporter.links(
      ['-7', 'none'],
      'https://shop.example',
      async (text) => void (links += text),
    ),
  ).toEqual(['none']);
  expect(links).toBe(
    "SKU,Name,Variant,URL\n'-7,'=1+1,a / b / c / d,https://shop.example/products/a\n",
  );
});

it.each(['JPY', 'USD', 'KWD'])(
  'round-trips awkward text and any price in %s, and writes no formula',
  async (currency) => {
    const text = fc
      .string({ unit: fc.constantFrom(...'\'"=+-@;,07aé <'), minLength: 1, maxLength: 6 })
      .filter((one) => one === one.trim());
    const drafts = fc
      .sample(fc.tuple(text, text, text, fc.nat(99_999_999)), { seed: 5, numRuns: 300 })
      .map(([name, sku, value, amount], index) => ({
        ...{ name, handle: `p${index}`, descriptionHtml: `${sku}\n${name}`, optionNames: [name] },
        variants: [{ sku, optionValues: [value], price: money(amount, currency) }],
      }));
    const { rows } = await roundTrip(drafts, currency);
    expect(rows.flatMap(Object.values).filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  },
);
