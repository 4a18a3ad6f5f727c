import { strToU8, zipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { read } from '../../formats/read.fixture.js';

/** A workbook of one sheet, from the XML of its rows and of its other parts. */
function workbook(rows, { texts = '', styles = '', settings = '' } = {}) {
  const parts = {
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="A &amp; B" r:id="r1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="r1" Type="x/worksheet" Target="/xl/worksheets/a.xml"/></Relationships>',
    'xl/sharedStrings.xml': `<sst>${texts}</sst>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    'xl/worksheets/a.xml': `<?xml version="1.0"?><x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) => `<x:row>${cells.join('')}</x:row>`;
const header = (...names) => row(...names.map(text));
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const sheet = header('Name', 'Price');

it('reads shared, styled, escaped and calculated cells as a spreadsheet shows them', async () => {
  const texts =
    '<si><r><t xml:space="preserve">Tin </t></r><r><t>&amp; &#x1F98D;</t></r><rPh><t>ティン</t></rPh></si><si><t>a_x000D_\nb</t></si>';
  const cells = [
    '<c r="A2" t="s"><v>0</v></c><c r="B2"><f>C9*2</f><v>33.609999999999999</v></c>',
    '<c r="D2" t="s"><v>1</v></c><c t="b"><v>0</v></c><c t="str"><v><![CDATA[A<1]]></v></c>',
    '<c r="XFD2"><v>1</v></c>',
  ];
  const names = header('Name', 'Price', 'Stock', 'Description', 'Published', 'SKU');
  const { products, said } = await read(workbook(names + row(...cells), { texts }));
  expect(products).toMatchObject([
    {
      ...{ name: 'Tin & 🦍', descriptionHtml: 'a\nb', published: false },
      variants: [{ sku: 'A<1', price: { amount: 3361 }, tracked: false }],
    },
  ]);
  expect(said).toContain('number 16384');
});

it.each([
  ['', 47_484],
  ['<workbookPr date1904="1"/>', 46_022],
])('tells days from numbers by their style, with the settings %j', async (settings, day) => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/><numFmt numFmtId="165" formatCode="[Red]0.00 &quot;USD&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="165"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>';
  const rows =
    header(
      'Name',
      'Regular price',
      'Sale price',
      'Date sale price starts',
      'Date sale price ends',
    ) + row(text('A'), number(9), number(8), number(day, 1), number(day + 1.5, 2));
  expect((await read(workbook(rows, { styles, settings }))).variants).toMatchObject([
    { price: { amount: 900 }, specialPrices: [{ from: '2030-01-01', until: '2030-01-02' }] },
  ]);
});

it('reads rows before it has unpacked those at the end', async () => {
  const rows = Array.from({ length: 4000 }, (_, n) => row(text(`P${n}`), number(1))).join('');
  const onProgress = vi.fn();
  const { errors } = await read([workbook(`${sheet}${rows}<row></c>`), { onProgress }]);
  expect([errors[0].code, onProgress.mock.calls.length > 0]).toEqual(['not-text', true]);
});

/** Changes the unpacked size that the archive states for its last part, the sheet. */
function stating(size, bytes) {
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}
const long = { texts: `<si><t>${'x'.repeat(1_000_000)}</t></si>` };
const shared = '<c t="s"><v>0</v></c>';

it.each([
  ['unpacks to too much', () => stating(100_000_001, workbook(sheet)), 'file-too-large'],
  ['understates its size', () => stating(10, workbook(sheet)), 'not-text'],
  ['has too long a cell', () => workbook(row(text('x'.repeat(2_200_000)))), 'file-too-large'],
  ['has too long a row', () => workbook(row(shared.repeat(3)), long), 'file-too-large'],
  ['repeats a long text', () => workbook(sheet + row(shared).repeat(1001), long), 'file-too-large'],
  ['has too many rows', () => workbook(`${sheet}<row r="2000001"/>`), 'file-too-large'],
  ['has too many columns', () => workbook(row('<c r="ZZZZ1"><v>1</v></c>')), 'file-too-large'],
  ['refers to no text', () => workbook(sheet + row(shared)), 'not-text'],
  ['has no sheet', () => zipSync({ 'products.csv': strToU8('Name,Price') }), 'not-text'],
  [
    'has an error in a cell',
    () => workbook(sheet + row(text('A'), '<c t="e"><v>#N/A</v></c>')),
    'invalid-number',
  ],
])('refuses a workbook that %s', async (_, content, code) => {
  const onProgress = vi.fn();
  expect((await read([content(), { onProgress }])).errors).toMatchObject([{ code }]);
  expect(onProgress).not.toHaveBeenCalled();
});

it('finds each of many shared texts, in any order', async () => {
  const names = Array.from({ length: 60 }, (_, n) => `${n} ${'é'.repeat(n * 40)}.`);
  const texts = names.map((name) => `<si><t>${name}</t></si>`).join('');
  const rows = names.map((_, n) => row(text(`P${n}`), number(n), `<c t="s"><v>${59 - n}</v></c>`));
  const file = workbook(header('Name', 'Price', 'Description') + rows.join(''), { texts });
  const { products } = await read(file);
  const byPrice = products.toSorted(
    (a, b) => b.variants[0].price.amount - a.variants[0].price.amount,
  );
  expect(byPrice.map(({ descriptionHtml }) => descriptionHtml)).toEqual(names);
});
