import iconv from 'iconv-lite';
import writeWorkbook from 'write-excel-file/node';
import { describe, expect, it } from 'vitest';
import { openShop } from './shop.fixture.js';

const table = [
  [
    'Handle',
    'Title',
    'Body (HTML)',
    'Option1 Name',
    'Option1 Value',
    'Variant Grams',
    'Variant Price',
  ],
  ['jug', 'Crème Jug', 'Holds "a lot", really;\nhonestly', 'Size', 'Small', '1800', '12.50'],
  ['jug', '', '', '', 'Large', '2000', '1234.00'],
  ['mug', 'Mug', '', '', '', '300', '8'],
];
const cell = (text) => (/[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const csv = (rows = table, delimiter = ',', end = '\n') =>
  rows.map((row) => row.map(cell).join(delimiter) + end).join('');
const spelt = (spellings) => table.map((row) => row.map((text) => spellings[text] ?? text));

async function read(content, options, currency) {
  const { importText, contents } = await openShop(undefined, currency);
  return { ...(await importText(content, options)), contents: await contents() };
}

describe('a file as people save it', () => {
  it.each(
    Object.entries({
      'a byte-order mark': `\ufeff${csv()}`,
      'UTF-16 with tabs': iconv.encode(csv(table, '\t'), 'utf-16le', { addBOM: true }),
      'UTF-16 with no mark': iconv.encode(csv(), 'utf-16be'),
      'Windows-1252': iconv.encode(csv(), 'windows-1252'),
      'Windows line ends': csv().replaceAll('\n', '\r\n'),
      'old Mac line ends': csv(table, ',', '\r'),
      'semicolons and decimal commas': csv(
        spelt({ '12.50': '12,50', '1234.00': '1.234,00', 1800: '1.800' }),
        ';',
      ),
      'thousands that the file settles': csv(spelt({ 1800: '1,800', '1234.00': '1,234.00' })),
      'currency signs': csv(
        spelt({ '12.50': '$12.50', '1234.00': '1\u00a0234.00 USD', 8: 'US$ 8' }),
      ),
      'no-break spaces': csv(spelt({ 'Crème Jug': 'Crème\u00a0Jug' })),
      'padded cells': csv(table, ' , '),
      'a header in capitals': csv([
        table[0].map((name) => name.toUpperCase().replaceAll(' ', '_')),
        ...table.slice(1),
      ]),
      'a title and blank rows': `Spring products\n\n${csv(table, ',', '\n,,,\n\n')}`,
      'a separator hint': `sep=;\n${csv(table, ';')}`,
      'empty columns at the end': csv(table, ',', ',,\n'),
      'a product split by sorting': csv([table[0], table[1], table[3], table[2]]),
      'two files joined': csv(table.slice(0, 3)) + csv([table[0], table[3]]),
    }),
  )('reads like the clean one with %s', async (_, content) => {
    const [clean, saved] = [await read(csv()), await read(content)];
    expect(clean.contents).toHaveLength(2);
    expect(saved.errors).toEqual([]);
    expect(saved.contents).toEqual(clean.contents);
  });

  it('reads a workbook like the clean file, with its numbers exact', async () => {
    const data = [
      ['Spring products'],
      [],
      ...spelt({ '12.50': 0.1 + 12.4 + 1e-15, '1234.00': 1234, 1800: 1800 }),
    ];
    const notes = { sheet: 'Notes', data: [['Call the printer']] };
    const saved = await read(await writeWorkbook([notes, { sheet: 'Products', data }]).toBuffer());
    expect(saved.warnings).toMatchObject([{ code: 'sheet-skipped' }]);
    expect(saved.contents).toEqual((await read(csv())).contents);

    const weights = [
      [],
      ['Name', 'Price', 'Weight (kg)', 'SKU'],
      ['A', 1, 1.125, 4006381333931],
      [],
      ['B', 'abc'],
    ];
    expect((await read(await writeWorkbook(weights).toBuffer())).errors).toMatchObject([
      { row: 5, column: 'Price' },
    ]);
    const { contents } = await read(await writeWorkbook(weights.slice(0, 3)).toBuffer());
    expect(contents[0].variants).toMatchObject([{ weightGrams: 1125, sku: '4006381333931' }]);
  });

  it('asks about a number that the file does not settle', async () => {
    const content = 'Handle,Title,Variant Grams,Variant Price\na,A,"1,800",12';
    expect((await read(content)).errors).toMatchObject([
      { row: 2, column: 'Variant Grams', message: expect.stringContaining('--decimal-mark') },
    ]);
    expect(
      (await read(content, { decimalMark: 'point' })).contents[0].variants[0].weightGrams,
    ).toBe(1800);
  });

  it("reads Shopify's own prices in a currency with three decimals", async () => {
    const { contents } = await read('Handle,Title,Variant Price\na,A,5.120', {}, 'KWD');
    expect(contents[0].variants[0].price.amount).toBe(5120);
  });

  it('says when it has assumed an encoding, and takes one that is named', async () => {
    const content = iconv.encode('Handle,Title,Variant Price\na,Łyżka,1', 'windows-1250');
    expect((await read(content)).warnings).toMatchObject([{ code: 'encoding-assumed' }]);
    expect((await read(content, { encoding: 'windows-1250' })).contents[0].name).toBe('Łyżka');
  });

  it('asks for the encoding of text that cannot be Western', async () => {
    const content = iconv.encode('Handle,Title,Variant Price\na,Кружка,1', 'windows-1251');
    expect((await read(content)).errors).toMatchObject([{ code: 'unknown-encoding' }]);
  });

  it('does not take UTF-8 with one broken byte for another encoding', async () => {
    const content = Buffer.concat([Buffer.from(csv()), Buffer.from('cup,Caf\xe9,,,,,1', 'latin1')]);
    expect((await read(content)).errors).toMatchObject([
      { message: expect.stringContaining('line 6') },
    ]);
  });

  it('reads UTF-8 whose characters straddle the chunks it is read in', async () => {
    const name = '€'.repeat(70_000);
    const { warnings, contents } = await read(`Handle,Title,Variant Price\na,${name},1`);
    expect([warnings, contents[0].name === name]).toEqual([[], true]);
  });

  it('warns of a misspelt column, and of a barcode that a spreadsheet has rounded', async () => {
    const { warnings } = await read(
      'Handle,Title,Variant Price,Variant Qty,Variant Barcode,SEO Title\na,A,1,5,4.00638E+12,x',
    );
    expect(warnings.map(({ code }) => code)).toEqual([
      'stock-column-skipped',
      'columns-skipped',
      'rounded-code',
    ]);
    expect(warnings[0].message).toContain('--column "Variant Qty=stock"');
  });

  it('keeps formulas, markup and inch marks as text', async () => {
    const { contents } = await read(
      'Handle,Title,Variant Price\na,=1+1,1\nb,<b>x</b>,1\nc,26" wheel,1',
    );
    expect(contents.map(({ name }) => name)).toEqual(['=1+1', '<b>x</b>', '26" wheel']);
  });
});

describe('a faulty file', () => {
  const header = 'Handle,Title,Variant Price,Variant Inventory Qty,Published,Image Src';
  it.each([
    ['b,B,-1', 'invalid-price', 'Variant Price'],
    ['b,B,1.9999', 'invalid-price', 'Variant Price'],
    ['b,B,€5', 'wrong-currency', 'Variant Price'],
    ['b,B,1,1.5', 'invalid-number', 'Variant Inventory Qty'],
    ['b,B,1,99999999999', 'invalid-number', 'Variant Inventory Qty'],
    ['b,B,1,1,maybe', 'invalid-choice', 'Published'],
    ['b,B,1,1,true,javascript:go()', 'invalid-image', 'Image Src'],
    ['b,B\0,1', 'not-text', 'Title'],
    [',B,1', 'missing-handle', 'Handle'],
    ['b c,B,1', 'invalid-product', 'Handle'],
    ['b,,1', 'invalid-product', 'Title'],
    ['a,Other', 'duplicate-handle', 'Title'],
    ['a,,2', 'invalid-product', undefined],
    ['b,B,1,1,true,,extra', 'malformed-csv', undefined],
    ['b,"B,1\nc,C,1', 'malformed-csv', undefined],
    ['b,"B,1\nc,"C",1', 'malformed-csv', undefined],
  ])('is refused for %j, by row and column', async (row, code, column) => {
    const { errors, contents } = await read(`${header}\na,"Two\nlines",1.00\n${row}\n`);
    expect(errors.map((error) => [error.code, error.row, error.column])).toEqual([
      [code, 3, column],
    ]);
    expect(contents).toEqual([]);
  });

  it.each([
    ['', 'unknown-format'],
    ['name,cost\nMug,1', 'unknown-format'],
    ['PK\u0003\u0004...', 'not-text'],
    ['Handle,Title,title\na,b,c', 'duplicate-column'],
  ])('is refused as a whole for %j', async (content, code) => {
    expect((await read(content)).errors).toMatchObject([{ code }]);
  });

  it.each(['b,B,abc', 'b,"B,1'])('counts blank lines among the rows before %j', async (row) => {
    const { errors } = await read(`\n${header}\n\n  \r\n,,\n\n"""a""",A,1\n\n${row}`);
    expect(errors).toMatchObject([{ row: 9 }]);
  });

  it('lists the first hundred faults and counts the rest', async () => {
    const { errors } = await read(`${header}\n${'a,A,abc\n'.repeat(250)}`);
    expect([errors.length, errors.at(-1).message]).toEqual([101, '... and 150 more.']);
  });
});
