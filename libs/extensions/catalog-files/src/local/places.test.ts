import { expect, it } from 'vitest';
import { edited } from '../identity/reimport.fixture.js';
import { localShop, mugs, mugsWith } from './local.fixture.js';

const byRow = `Handle,Title,Option1 Value,SKU,Location,Committed,Available,On hand
mug,Tin mug,Red,MUG-R,Shed,1,7,8
mug,Tin mug,Red,MUG-R,Stall,0,2,2
mug,Tin mug,Blue,MUG-B,shed,0,3,3
mug,Tin mug,Blue,MUG-B,Stall,not stocked,not stocked,not stocked`;
const byColumn = `Handle,Title,Option1 Value,SKU,HS Code,Shed,Stall
mug,Tin mug,Red,MUG-R,,7,2
mug,Tin mug,Blue,MUG-B,,3,not stocked`;
const filled = ['MUG-R 9: shed 7, stall 2', 'MUG-B 3: shed 3', 'PEG 30: default 30'];
const namesOf = async ({ places }) => (await places.list()).map(({ name }) => name);

it.each([
  ['row', byRow],
  ['column', byColumn],
])("fills the places from Shopify's inventory with a %s for each, once", async (_, file) => {
  const shop = await localShop([mugs]);
  const { changes } = await shop.load(file, { dryRun: true });
  expect(changes.listed[0].details).toContain('stock of Red at Main stock: 5 → 0');
  expect(await namesOf(shop)).toEqual(['Main stock']);

  await shop.load(file);
  expect([await shop.shelves(), await namesOf(shop)]).toEqual([
    filled,
    ['Main stock', 'Shed', 'Stall'],
  ]);
  const ledger = await shop.inventory.movementsOf(await shop.idOf('MUG-R'));
  expect((await shop.load(file, { listChanges: true })).changes).toMatchObject({ unchanged: 1 });
  expect(await shop.inventory.movementsOf(await shop.idOf('MUG-R'))).toEqual(ledger);
});

it('does not bring shipped units back with the same file', async () => {
  const shop = await localShop([mugs, byColumn]);
  const units = [{ variantId: await shop.idOf('MUG-R'), quantity: 2 }];
  await shop.inventory.commit(units, 'sale');
  await shop.inventory.ship(units, 'sale', { place: 'shed' });
  expect((await shop.load(byColumn)).warnings).toEqual([expect.stringMatching(/^stock-kept/)]);
  expect((await shop.shelves())[0]).toBe('MUG-R 7: shed 5, stall 2');
});

it("keeps the file's total where a place is oversold", async () => {
  const shop = await localShop([mugs, byColumn.replace('7,2', '-2,6')]);
  expect((await shop.shelves())[0]).toBe('MUG-R 4: stall 4');
});

const onlyAt = (place, units) => `Handle,SKU,Location,On hand\nmug,MUG-R,${place},${units}`;

it.each([
  [1, 'MUG-R 3: shed 1, stall 2'],
  [9, 'MUG-R 11: shed 9, stall 2'],
  [0, 'MUG-R 2: stall 2'],
])('leaves the other places alone when an export of one location has %i', async (units, shelf) => {
  const shop = await localShop([mugs, onlyAt('Shed', 7), onlyAt('Stall', 2)]);
  expect(await shop.shelves()).toContain('MUG-R 9: shed 7, stall 2');
  expect((await shop.load(onlyAt('Shed', units))).warnings).toEqual([]);
  expect((await shop.shelves())[0]).toBe(shelf);
});

it('warns when it empties a default place that was in use beside others', async () => {
  const shop = await localShop([mugs, 'SKU,Stock / Stall\nMUG-R,2'], { places: ['Stall'] });
  const { warnings } = await shop.load(onlyAt('Shed', 7));
  expect(warnings).toEqual([expect.stringMatching(/^place-emptied: Row 2: "Main stock" had 5/)]);
  expect((await shop.shelves())[0]).toBe('MUG-R 9: stall 2, shed 7');
});

it('does not bring shipped units back unsaid with an old export of one location', async () => {
  const shop = await localShop([mugs, onlyAt('Shed', 7), onlyAt('Stall', 2)]);
  const units = [{ variantId: await shop.idOf('MUG-R'), quantity: 1 }];
  const again = async (place) => {
    await shop.inventory.commit(units, place);
    await shop.inventory.ship(units, place, { place });
    return [(await shop.load(onlyAt('Shed', 7))).warnings, (await shop.shelves())[0]];
  };
  expect(await again('shed')).toEqual([
    [expect.stringMatching(/^stock-kept/)],
    'MUG-R 8: shed 6, stall 2',
  ]);
  expect(await again('stall')).toEqual([
    [expect.stringMatching(/^stock-recounted/)],
    'MUG-R 8: shed 7, stall 1',
  ]);
});

it("fills the places from Magento's sources, and lists only what changes", async () => {
  const shop = await localShop([mugs]);
  const file = 'source_code,sku,status,quantity\ndefault,PEG,1,4\nshed,PEG,1,5\nvan,PEG,0,9';
  const { changes } = await shop.load(file, { listChanges: true });
  expect((await shop.shelves())[2]).toBe('PEG 9: default 4, shed 5');
  expect(changes.listed[0].details).toContain('stock at van: none → 0');
});

it("takes a sheet's Location for a place only if the shop has it", async () => {
  const shop = await localShop([mugs], { places: ['Shed'] });
  await shop.load('SKU,Location,Quantity\nMUG-R,shed,3\nPEG,Shed,1\nPEG,Main stock,2');
  await shop.load('SKU,Location,Quantity\nMUG-B,Aisle 4,8');
  expect(await shop.shelves()).toEqual([
    'MUG-R 8: default 5, shed 3',
    'MUG-B 8: default 8',
    'PEG 3: default 2, shed 1',
  ]);
});

it('adds the places up, with one warning, while the library is off', async () => {
  const shop = await localShop([mugs], { isOff: true });
  expect((await shop.load(byColumn)).warnings).toEqual([expect.stringMatching(/^module-off/)]);
  expect((await shop.shelves())[0]).toBe('MUG-R 9: default 9');
});

it('needs the right to count, also where only the place changes', async () => {
  const shop = await localShop([mugs]);
  const moved = 'Handle,SKU,Location,On hand\nmug,MUG-R,Shed,5';
  await expect(shop.load(moved, { mayCountStock: false })).rejects.toThrow('stock.edit');
  expect(await namesOf(shop)).toEqual(['Main stock']);
});

it('counts one place from a small sheet, and leaves the others', async () => {
  const shop = await localShop([mugs, 'SKU,Stock / Shed\nMUG-R,5', 'Handle,Stock / shed\npeg,1'], {
    places: ['Shed'],
  });
  expect(await shop.shelves()).toEqual([
    'MUG-R 10: default 5, shed 5',
    'MUG-B 3: default 3',
    'PEG 31: default 30, shed 1',
  ]);
});

it.each([
  ['SKU,Stock / Barn\nPEG,1', /^unknown-place: There is no place "Barn"/],
  ['Handle,Stock / Shed\nmug,1', /several variants/],
  ['SKU,Stock / Shed\nPEG,1.5', /Row 2, column "Stock \/ Shed".*not a whole number/],
  [mugsWith('Stock / Shed', '4'), /Row 2.*The stock is 5, but its places add up to 4/],
  [`Handle,SKU,Location,On hand\npeg,PEG,${'x'.repeat(201)},5`, /cannot name a place/],
])('refuses %j', async (sheet, error) => {
  const shop = await localShop([mugs], { places: ['Shed'] });
  const before = await shop.shelves();
  expect((await shop.load(sheet)).errors).toEqual([expect.stringMatching(error)]);
  expect(await shop.shelves()).toEqual(before);
});

it('sets only the places that were edited in an export', async () => {
  const shop = await localShop([mugs, byColumn]);
  const exported = await shop.exported();
  await shop.inventory.adjust([{ variantId: await shop.idOf('MUG-R'), quantity: -4 }], 'broken', {
    place: 'shed',
  });
  const red = (change) => edited(exported, (row) => (row['Variant SKU'] === 'MUG-R' ? change : {}));

  await shop.load(exported);
  expect((await shop.shelves())[0]).toBe('MUG-R 5: shed 3, stall 2');
  expect((await shop.load(red({ 'Stock / stall': 6 }))).warnings).toEqual([]);
  expect((await shop.shelves())[0]).toBe('MUG-R 9: shed 3, stall 6');
  expect((await shop.load(red({ 'Stock / shed': 1 }))).warnings).toEqual([
    expect.stringMatching(/^stock-recounted: .*from 7 to 3/),
  ]);
  await shop.load(red({ 'Variant Inventory Qty': 20 }));
  expect((await shop.shelves())[0]).toBe('MUG-R 20: default 13, shed 1, stall 6');
});

it.each([
  ['locations.edit', byColumn],
  ['markets.edit', 'SKU,Price / jp\nPEG,300'],
  ['translations.edit', 'SKU,Title / de\nPEG,Klammer'],
  ['translations.edit', 'SKU,Option1 Value / de\nMUG-R,Rot'],
])('needs %s for a change, and not to repeat what the shop has', async (permission, file) => {
  const shop = await localShop([mugs]);
  const [before, can] = [await shop.exported(), (one) => one !== permission];
  await expect(shop.load(file, { can })).rejects.toThrow(permission);
  expect(await shop.exported()).toBe(before);
  await shop.load(file);
  expect((await shop.load(file, { can })).errors).toEqual([]);
});
