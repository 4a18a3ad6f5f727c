import { expect, it } from 'vitest';
import { read } from './read.fixture.js';

const views = 'sku,store_view_code,attribute_set_code,product_type,name,price,qty';

it.each(['default', 'admin', 'en'])('reads a file that has only the view %s', async (view) => {
  const { lines, errors } = await read(
    `${views}\nPEG-1,${view},Default,simple,Clothes peg,2.00,30\nPEG-2,${view},Default,simple,Tent peg,3.00,10`,
  );
  expect([errors, lines]).toEqual([[], ['clothes-peg PEG-1 200 30', 'tent-peg PEG-2 300 10']]);
});

it('lays the default view over the common row, and counts the other views', async () => {
  const { lines, said } = await read(
    `${views}\nP,de,Default,simple,Klammer,9,\nP,,Default,simple,Peg,2,30\nP,default,Default,simple,,2.50,\nP,fr,Default,simple,Pince,,`,
  );
  expect(lines).toEqual(['peg P 250 30']);
  expect(said).toMatch(/2 rows were left out for being of another store view: rows 2, 5/);
});

it('fails when every row is left out', async () => {
  expect((await read(`${views}\nP,de,Default,simple,Klammer,,`)).errors).toMatchObject([
    { code: 'no-products' },
  ]);
});

const header =
  'sku,attribute_set_code,product_type,name,price,qty,is_in_stock,product_online,visibility,allow_backorders,base_image,configurable_variations';
const mug = 'MUG,Default,simple,Mug,9,1,1,1,"Catalog, Search",0,no_selection,';

it.each([
  ['out of stock', '2,30,0,1,Catalog,0'],
  ['out of stock, with backorders', '2,0,0,1,Catalog,1'],
  ['disabled', '2,30,1,2,Catalog,0'],
  ['not visible', '2,30,1,1,Not Visible Individually,0'],
  ['not visible, by number', '2,30,1,1,1,0'],
  ['not visible, in German', '2,30,1,1,Einzeln nicht sichtbar,0'],
  ['unpriced', ',30,1,1,Catalog,0'],
])('names and does not sell a product that is %s', async (_, cells) => {
  const { onSale, warnings, errors } = await read(
    `${header}\n${mug}\nP,Default,simple,Peg,${cells},,`,
  );
  expect([errors, onSale, warnings.map(({ row }) => row)]).toEqual([[], ['MUG'], [3]]);
});

const hood = (small, parent = '1') => `${header}
H-S,Top,simple,Hood-S,${small},Not Visible Individually,0,,
H-L,Top,simple,Hood-L,54,9,1,1,Not Visible Individually,0,,
H,Top,configurable,Hood,,0,${parent},1,Catalog,0,,"sku=H-S,size=S|sku=H-L,size=L|sku=H-X,size=XL"`;

it.each([
  ['out of stock', '52,9,0,1'],
  ['disabled', '52,9,1,2'],
])('stops selling a child that is %s, also one that the shop has', async (_, small) => {
  expect((await read(hood(small))).onSale).toEqual(['H-L']);
  expect((await read(hood('52,9,1,1'))).onSale).toEqual(['H-S', 'H-L']);
  expect((await read(hood('52,9,1,1'), hood(small))).onSale).toEqual(['H-L']);
});

it('leaves out a child with no price, and one that the file lacks', async () => {
  const { lines, said } = await read(hood(',9,1,1'));
  expect(lines).toEqual(['hood L H-L 5400 9']);
  expect(said).toMatch(/Row 2.*no price[^]*Row 4.*"H-X"/);
});

it('sells no child of a product that is out of stock', async () => {
  expect(await read(hood('52,9,1,1', '0'))).toMatchObject({ errors: [], onSale: [] });
});

it('changes only the stock with a file of SKUs and stock', async () => {
  const before = await read(`${header}\n${mug}`);
  const after = await read(`${header}\n${mug}`, 'sku,qty,is_in_stock\nMUG,5,0');
  before.products[0].variants[0].onHand = 0;
  expect(after.products).toEqual(before.products);
});
