import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSqlAddressRepository, customerSchema } from '@mortise/customer';
import { connect } from '@mortise/database/connect';
import { buyer, closeAfter, databases, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { createCsvAddressRepository } from './index.js';

const entry = (id, more) => ({ id, address: { ...buyer.shippingAddress, ...more } });
const awkward = entry('a', {
  name: '=1+1',
  line1: '"Øl", 2; b',
  line2: "'=x",
  region: "'s",
  postalCode: '01234',
});
const newFile = () => join(scratchFolder(), 'addresses.csv');

const repositories = [
  { name: 'CSV', place: newFile, open: createCsvAddressRepository },
  ...databases.map(({ name, newUrl }) => ({
    name,
    place: newUrl,
    open: async (url) =>
      createSqlAddressRepository({ database: closeAfter(await connect(url, [customerSchema])) }),
  })),
];

describe.each(repositories)('an AddressRepository in $name', ({ place, open }) => {
  it('gives back what it was given, in order, after a restart', async () => {
    const where = await place();
    const book = await open(where);
    expect(await book.list('c')).toEqual([]);
    await book.add('c', entry('z'));
    await book.add('c', awkward);
    expect(await book.replace('c', entry('z', { city: 'Elsewhere' }))).toBe(true);
    expect(await (await open(where)).list('c')).toEqual([
      entry('z', { city: 'Elsewhere' }),
      awkward,
    ]);
  });

  it("keeps each customer's entries from the others", async () => {
    const book = await open(await place());
    for (const [customer, id] of ['ca', 'cb', 'dx']) await book.add(customer, entry(id));
    expect(await book.replace('d', entry('a', { city: 'Elsewhere' }))).toBe(false);
    await book.remove('d', 'a');
    await book.remove('c', 'b');
    expect(await book.list('c')).toEqual([entry('a')]);
    await book.remove('c');
    expect([await book.list('c'), await book.list('d')]).toEqual([[], [entry('x')]]);
  });

  it('loses none of many additions at once', async () => {
    const book = await open(await place());
    await Promise.all([...'abcdefgh'].map((id) => book.add('c', entry(id))));
    expect(await book.list('c')).toHaveLength(8);
  });
});

it('writes no formula into the file, and leaves a foreign file alone', async () => {
  const file = newFile();
  await createCsvAddressRepository(file).add('c', awkward);
  expect(readFileSync(file, 'utf8')).toContain(",'=1+1,");
  writeFileSync(file, 'name,price\nMug,1\n');
  await expect(createCsvAddressRepository(file).add('c', awkward)).rejects.toThrow(
    'not an address book',
  );
  expect(readFileSync(file, 'utf8')).toBe('name,price\nMug,1\n');
});
