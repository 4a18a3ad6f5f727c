import { databases, seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openShop } from './shop.fixture.js';

/** A sound file of each format, as rows of cells. */
const files = [
  `Handle;Title;Body (HTML);Tags;Product Category;Option1 Name;Option1 Value;Variant SKU;Variant Grams;Variant Inventory Qty;Variant Price;Variant Special Prices;Image Src;Image Position;Status;Attribute: litres (number)
mug;Mug;<p>Blue</p>;a;Home > Cups;Size;S;M-S;200;3;9.50;10% min 6;https://example.com/a.png;1;active;0.3
mug;;;;;;L;M-L;300;4;12.50;;;;;`,
  `ID;Type;SKU;Name;Published;Stock;Regular price;Sale price;Date sale price ends;Categories;Weight (kg);Images;Parent;Attribute 1 name;Attribute 1 value(s)
1;variable;CAP;Cap;1;6;;;;Hats > Caps;0.2;https://example.com/a.png;;Colour;Red, Blue
2;variation;CAP-R;Cap - Red;1;parent;15;12;2030-01-01;;;;CAP;Colour;Red`,
  `sku;store_view_code;attribute_set_code;product_type;categories;name;price;special_price;weight;qty;product_online;url_key;additional_attributes;configurable_variations
TEE-S;;Top;simple;Default Category/Tops;Tee S;20;18;1;5;1;tee-s;size=S;
TEE;;Top;configurable;Default Category/Tops;Tee;20;;;0;1;tee;;sku=TEE-S,size=S`,
  `Name;Price;Sale price;SKU;Stock;Category;Weight (kg);Barcode
Jug;25.00;20;J-1;3;Kitchen;1.5;4006381333931
Bowl;7;;B-1;;;;`,
].map((text) => text.split('\n').map((row) => row.split(';')));

const odd = [
  '',
  ' ',
  '\0',
  '"',
  '\n',
  '-1',
  '1,800',
  '1e999',
  '9'.repeat(30),
  '99999999999',
  '0.0000001',
  '__proto__',
  'constructor',
  '=1+1',
  '🦍',
  '&#0;',
  '&#xD800;',
  '>>',
  '|',
  ',',
  '/',
  'x'.repeat(5000),
  '漢'.repeat(1000),
  '2030-02-30',
  '9999-12-31',
  'id:1',
  '200%',
];
const cell = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...odd) },
  fc.constantFrom(...files.flat(2)),
  fc.string({ unit: 'binary' }),
);

const spoiled = fc
  .record({
    rows: fc.constantFrom(...files),
    edits: fc.array(fc.tuple(fc.nat(), fc.nat(), cell), { maxLength: 3 }),
    damage: fc.oneof(
      { weight: 4, arbitrary: fc.constant(null) },
      fc.tuple(fc.nat(), fc.nat(40), fc.uint8Array({ maxLength: 8 })),
    ),
    start: fc.oneof(
      { weight: 20, arbitrary: fc.constant('') },
      fc.constantFrom('PK\x03\x04', '\xff\xfe', '\xef\xbb\xbf'),
    ),
  })
  .map(({ rows, edits, damage, start }) => {
    const grid = structuredClone(rows);
    for (const [row, column, text] of edits)
      grid[row % grid.length][column % grid[0].length] = text;
    const csv = grid
      .map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join())
      .join('\r\n');
    const bytes = Buffer.concat([Buffer.from(start, 'latin1'), Buffer.from(csv)]);
    if (!damage) return bytes;
    const at = damage[0] % bytes.length;
    return Buffer.concat([bytes.subarray(0, at), damage[2], bytes.subarray(at + damage[1])]);
  });

it.each(databases)(
  'a spoiled file is imported, or refused with nothing changed, on $name',
  async ({ newUrl }) => {
    const { importText, exported } = await openShop(await newUrl());
    const [formats, refusals] = [new Set(), new Set()];
    let before = await exported();
    for (const bytes of fc.sample(spoiled, { seed, numRuns: 300 })) {
      const shown = bytes.toString().replace(/(.)\1{50,}/gu, '$1…');
      const { errors, format } = await importText(bytes).catch((cause) =>
        Promise.reject(new Error(shown, { cause })),
      );
      const after = await exported();
      if (errors.length > 0) expect(after, shown).toBe(before);
      if (errors.length > 0) refusals.add(errors[0].code);
      else formats.add(format);
      before = after;
    }
    expect([formats.size, refusals.size > 6]).toEqual([files.length, true]);
  },
);

it('refuses a cell past the limit, and names the limit', async () => {
  const { importer } = await openShop();
  function* bytes() {
    yield Buffer.from('Name,Price\n"');
    for (let megabytes = 0; megabytes < 3; megabytes++) yield Buffer.alloc(1e6, 'x');
  }
  const { errors } = await importer.importFile({ name: 'long.csv', bytes: bytes() });
  expect(errors).toMatchObject([
    { code: 'malformed-csv', message: expect.stringContaining('longer than 2000000') },
  ]);
});
