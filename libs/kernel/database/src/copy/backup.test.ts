import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeAfter, databases, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { backUp, connect, restore } from '../connect.js';

const first = {
  name: '1',
  statements: ({ serial, bytes }) => [
    `create table zoo_pens (id ${serial}, name text, plan ${bytes}, area double precision, at bigint)`,
    `create table zoo_apes (pen bigint references zoo_pens (id))`,
    `insert into zoo_pens (name) values ('seeded')`,
  ],
};
const second = { name: '2', statements: () => [`update zoo_pens set name = name || '!'`] };
const [older, newer] = [[first], [first, second]].map((migrations) => [
  { owner: 'zoo', migrations },
]);
const pensOf = (database) =>
  database.tables().selectFrom('zoo_pens').selectAll().orderBy('id').execute();

async function zooAt(url, schemas = older) {
  const database = closeAfter(await connect(url, schemas));
  const tables = database.tables();
  const pens = Array.from({ length: 9 }, (_, n) => ({
    name: `'é"🦍\\ ${n}`,
    plan: Buffer.from([0, 255, n]),
    area: n + 0.1,
    at: 2 ** 52 + n,
  }));
  await database.write(tables.insertInto('zoo_pens').values(pens));
  await database.write(tables.insertInto('zoo_apes').values({ pen: 2 }));
  await database.write(tables.deleteFrom('zoo_pens').where('id', '=', 10));
  return database;
}

describe.each(databases.flatMap((from) => databases.map((to) => ({ from, to }))))(
  'a backup of $from.name, restored to $to.name',
  ({ from, to }) => {
    it('has every committed value, reuses no number, and is migrated when it is next opened', async () => {
      const [url, target, file] = [
        await from.newUrl(),
        await to.newUrl(),
        join(scratchFolder(), 'new/backup.db'),
      ];
      const source = await zooAt(url);
      const pens = await pensOf(source);
      await source.transaction(async () => {
        await source.tables().insertInto('zoo_apes').values({ pen: 3 }).execute();
        await backUp(url, file, newer);
      });
      expect([await pensOf(source), statSync(file).mode & 0o077]).toEqual([pens, 0]);

      await restore(file, target, newer);
      const restored = closeAfter(await connect(target, newer));
      expect(await pensOf(restored)).toEqual(pens.map((pen) => ({ ...pen, name: `${pen.name}!` })));
      expect(await restored.tables().selectFrom('zoo_apes').selectAll().execute()).toEqual([
        { pen: 2 },
      ]);
      expect(
        await restored
          .tables()
          .insertInto('zoo_pens')
          .values({ name: 'next' })
          .returning('id')
          .execute(),
      ).toEqual([{ id: 11 }]);
    });
  },
);

describe.each(databases)('on $name', ({ name, newUrl }) => {
  it('overwrites no file and no shop, and restores nothing from what is not a sound backup', async () => {
    const [url, empty, folder] = [await newUrl(), await newUrl(), scratchFolder()];
    const [file, bad] = [join(folder, 'backup.db'), join(folder, 'bad.db')];
    await zooAt(url);
    await backUp(url, file, older);
    await expect(backUp(url, file, older)).rejects.toThrow('exists');
    await expect(backUp(empty, bad, older)).rejects.toThrow(/no such file|not a shop/);
    await expect(restore(file, url, older)).rejects.toThrow(/exists|already has a shop/);
    await expect(restore(bad, empty, older)).rejects.toThrow('no such file');
    expect(readdirSync(folder).filter((one) => !one.startsWith('backup.db'))).toEqual([]);

    const bytes = readFileSync(file);
    for (const content of [
      '',
      'Handle,Title',
      bytes.subarray(0, -4096),
      Buffer.from(bytes).fill(7, bytes.length - 4096),
    ]) {
      writeFileSync(bad, content);
      await expect(restore(bad, empty, older)).rejects.toMatchObject({ code: 'copy-failed' });
    }
    expect(existsSync(empty)).toBe(false);
    await restore(file, empty, older);
  });

  it.runIf(name === 'PostgreSQL')('refuses to leave out tables that it does not know', async () => {
    const [url, file] = [await newUrl(), join(scratchFolder(), 'backup.db')];
    await zooAt(url, newer);
    await expect(backUp(url, file, [])).rejects.toThrow('tables of "zoo"');
    await expect(backUp(url, file, older)).rejects.toThrow('newer release');
    expect(existsSync(file)).toBe(false);
  });
});
