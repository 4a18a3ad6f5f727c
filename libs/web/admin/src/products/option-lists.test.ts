import { expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

const lists = (...rows) =>
  Object.fromEntries(
    rows.flatMap(([name, values], index) => [
      [`option.${index}.name`, name],
      [`option.${index}.values`, values],
    ]),
  );

async function openShirt() {
  const { boss, catalog, inventory } = await openAdmin();
  await boss.submit('/admin/products/-/new', {
    ...lists(['Size', 'S,M'], ['Colour', 'red, blue, Red']),
    ...{ name: 'Shirt', 'new.price': 20, 'new.stock': 5, 'new.sku': 'TS' },
  });
  async function variants() {
    const all = (await catalog.findProduct('shirt')).variants;
    const stock = await inventory.availabilityOf(all.map(({ id }) => id));
    return all.map(({ id, sku, optionValues, price }) => ({
      ...{ id, sku },
      line: `${optionValues.join('/')} ${price.amount} ${stock.get(id).available}`,
    }));
  }
  const save = (changes) => boss.submit('/admin/products/shirt', changes);
  const lines = async () => (await variants()).map(({ line }) => line);
  return { boss, save, variants, lines, first: await variants() };
}

it('makes every combination, and adds only those of a later value', async () => {
  const { save, variants, lines, first } = await openShirt();
  expect(first.map(({ sku, line }) => `${sku} ${line}`)).toEqual([
    'TS-S-RED S/red 2000 5',
    'TS-S-BLUE S/blue 2000 5',
    'TS-M-RED M/red 2000 5',
    'TS-M-BLUE M/blue 2000 5',
  ]);
  await save({ [`${first[0].id}.remove`]: 'on', [`${first[3].id}.price`]: 25 });
  await save(lists(['Size', 'S, M'], ['Colour', 'red, blue, green']));
  expect(await lines()).toEqual([
    'S/blue 2000 5',
    'S/green 2000 0',
    'M/red 2000 5',
    'M/blue 2500 5',
    'M/green 2000 0',
  ]);
  expect(await variants()).toEqual(expect.arrayContaining(first.slice(1, 3)));
});

it('keeps ids when options are added, renamed or change places', async () => {
  const { save, variants, first } = await openShirt();
  await save(lists(['Colour', 'red, blue'], ['Size', 's, M']));
  await save({
    ...lists(['Farbe', 'red, blue'], ['Size', 's, M'], ['Volume', '0,5 l, 1 l']),
    ...{ 'new.price': 30, 'new.stock': 2 },
  });
  expect((await variants()).slice(0, 3)).toEqual([
    { ...first[0], line: 'red/s/0,5 l 2000 5' },
    expect.objectContaining({ line: 'red/s/1 l 3000 2' }),
    { ...first[2], line: 'red/M/0,5 l 2000 5' },
  ]);
});

it('asks before it removes variants, and refuses too many or half a list', async () => {
  const { save, lines } = await openShirt();
  const many = Array.from({ length: 126 }, (_, index) => index).join();
  const refusals = [
    [lists(['Size', `S,M,${many}`]), 'would make 256 variants, and the limit is 250'],
    [lists(['', 'S, M']), 'Name this option'],
    [lists(['Size', '']), 'List its values'],
    [{ 'new.price': 3 }, 'This is for new variants'],
  ];
  for (const [changes, alert] of refusals) expect((await save(changes)).alert).toContain(alert);
  const asked = await save(lists(['Size', 'M']));
  expect([asked.alert, (await lines()).length]).toEqual([
    expect.stringContaining('S / red, S / blue'),
    4,
  ]);
  await asked.submit('/shirt', { dropUnlisted: 'on' });
  expect(await lines()).toEqual(['M/red 2000 5', 'M/blue 2000 5']);
});
