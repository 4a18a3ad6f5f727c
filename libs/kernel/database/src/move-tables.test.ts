import { join } from 'node:path';
import { closeAfter, databases, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { backUp, connect, restore } from './connect.js';
import { moveTables } from './index.js';

const pensOf = (owner, column) => ({
  name: '1',
  statements: ({ serial }) => [`create table ${owner}_pens (id ${serial}, ${column} text)`],
});
const shout = { name: '2', statements: () => [`update ape_house_pens set label = label || '!'`] };
const apeHouse = { owner: 'ape-house', migrations: [pensOf('ape_house', 'label'), shout] };
const oldZoo = { owner: 'zoo', migrations: [pensOf('zoo', 'name')] };
const tables = [{ name: 'pens', columns: ['name'], renamed: { name: 'label' }, serial: 'id' }];
const zoo = {
  owner: 'zoo',
  migrations: [...oldZoo.migrations, moveTables('2', { from: 'zoo', to: apeHouse, tables })],
};

const labelsIn = async (database) =>
  (await database.tables().selectFrom('ape_house_pens').selectAll().orderBy('id').execute()).map(
    ({ label }) => label,
  );

describe.each(databases)('moving tables on $name', ({ newUrl }) => {
  async function withOldRows() {
    const url = await newUrl();
    const old = await connect(url, [oldZoo]);
    const pens = [{ name: 'b' }, { name: 'a' }];
    await old.write(old.tables().insertInto('zoo_pens').values(pens));
    await old.close();
    return url;
  }

  it.each([
    ['only the giver', [zoo]],
    ['the receiver first', [apeHouse, zoo]],
    ['the receiver last', [zoo, apeHouse]],
  ])("keeps every row for the receiver's later migrations, given %s", async (_, schemas) => {
    const database = closeAfter(await connect(await withOldRows(), schemas));
    await database.write(database.tables().insertInto('ape_house_pens').values({ label: 'new' }));
    expect(await labelsIn(database)).toEqual(['b!', 'a!', 'new']);
    await expect(database.tables().selectFrom('zoo_pens').selectAll().execute()).rejects.toThrow();
  });

  it("backs up and restores the receiver's tables, given only the giver", async () => {
    const [url, target] = [await withOldRows(), await newUrl()];
    const file = join(scratchFolder(), 'backup.db');
    await (await connect(url, [zoo])).close();
    await backUp(url, file, [zoo]);
    await restore(file, target, [zoo]);
    expect(await labelsIn(closeAfter(await connect(target, [zoo])))).toEqual(['b!', 'a!']);
  });

  it('lets the receiver stand alone', async () => {
    expect(await labelsIn(closeAfter(await connect(await newUrl(), [apeHouse])))).toEqual([]);
  });
});
