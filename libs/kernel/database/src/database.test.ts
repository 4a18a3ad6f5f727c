import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeAfter, databases, scratchFolder } from '@mortise/testing';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { connect } from './connect.js';
import { deleteInBatches, sharedReads } from './index.js';
import { withoutPassword } from './url.js';

const step = (name, ...statements) => ({ name, statements: () => statements });
const schemaOf = (owner, ...more) => ({
  owner,
  migrations: [step('1', `create table ${owner}_rows (id text primary key, n bigint)`), ...more],
});
const [left, right] = [schemaOf('left'), schemaOf('right')];

const put = (database, table, id, n = 0) =>
  database.tables().insertInto(table).values({ id, n }).execute();
const rowsOf = (database, table) =>
  database.tables().selectFrom(table).selectAll().orderBy('id').execute();

function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}

describe.each(databases)('on $name', ({ name, newUrl }) => {
  const open = async (url, schemas = [left, right]) =>
    closeAfter(await connect(url ?? (await newUrl()), schemas));

  it('commits or undoes the work of two libraries together', async () => {
    const database = await open();
    const both = (id, end) =>
      database.transaction(async () => {
        await put(database, 'left_rows', id);
        await database.transaction(() => put(database, 'right_rows', id));
        await end();
      });
    await both('kept', () => undefined);
    await expect(both('lost', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
    expect(await rowsOf(database, 'left_rows')).toEqual([{ id: 'kept', n: 0 }]);
    expect(await rowsOf(database, 'right_rows')).toEqual([{ id: 'kept', n: 0 }]);
  });

  it('does not commit the rest when a caller swallows the failure of a part', async () => {
    const database = await open();
    const work = database.transaction(async () => {
      await put(database, 'left_rows', 'a');
      await put(database, 'left_rows', 'a').catch(() => 'ignored');
    });
    await expect(work).rejects.toThrow(/unique/i);
    expect(await rowsOf(database, 'left_rows')).toEqual([]);
  });

  it.each(['commit', 'read', 'write'])(
    'commits nothing when a write that nobody waits for fails before a %s',
    async (next) => {
      const database = await open();
      const write = (id) =>
        database.write(database.tables().insertInto('left_rows').values({ id }));
      const work = database.transaction(async () => {
        await write('a');
        await write('a');
        if (next === 'read') await rowsOf(database, 'left_rows');
        if (next === 'write') await write('b');
      });
      await expect(work).rejects.toThrow(/unique/i);
      expect(await rowsOf(database, 'left_rows')).toEqual([]);
    },
  );

  it('fills in a prepared query, which still works after another process has added a column', async () => {
    const url = await newUrl();
    const [database, other] = [
      closeAfter(await connect(url, [left], { poolSize: 1 })),
      await open(url),
    ];
    const rows = database.tables().selectFrom('left_rows').selectAll().where('n', '<', 9);
    const find = database.prepare((least, ids) =>
      rows.where(database.isOneOf('id', ids)).where('n', '>', least),
    );
    for (const [id, n] of Object.entries({ a: 1, b: 2, c: 3, d: 10 }))
      await put(database, 'left_rows', id, n);
    expect(await find(1, ['a', 'b', 'd'])).toEqual([{ id: 'b', n: 2 }]);
    await sql`alter table left_rows add column x text`.execute(other.tables());
    expect(await find(2, ['c'])).toMatchObject([{ id: 'c' }]);
    await sql`alter table left_rows add column y text`.execute(other.tables());
    expect(await database.transaction(() => find(2, ['c']))).toMatchObject([{ id: 'c' }]);
    expect(() => database.prepare((id) => rows.where('id', '=', id.description))).toThrow(
      'Every argument',
    );
  });

  it('shares a read among those who ask together, but not with a transaction or a later caller', async () => {
    const [database, reads] = [await open(), []];
    const read = sharedReads(database, async (keys) => reads.push(keys.join('')));
    await database.transaction(() => Promise.all([read(['x']), read(['y'])]));
    await Promise.all([read(['a']), read(['b', 'a'])]);
    await read(['a']);
    expect(reads).toEqual(['x', 'y', 'ab', 'a']);
  });

  it('deletes a backlog of several batches, and no more', async () => {
    const database = await open();
    const many = Array.from({ length: 1200 }, (_, n) => ({ id: `r${n}`, n }));
    await database.write(database.tables().insertInto('left_rows').values(many));
    await deleteInBatches(database, 'left_rows', sql`n > 0`);
    expect(await rowsOf(database, 'left_rows')).toEqual([{ id: 'r0', n: 0 }]);
  });

  it('hides unfinished work from other requests, and keeps their writes out of it', async () => {
    const database = await open();
    const [written, looked] = [gate(), gate()];
    const failing = database.transaction(async () => {
      await put(database, 'left_rows', 'draft');
      written.open();
      await looked.opened;
      throw new Error('no');
    });
    await written.opened;
    expect(await rowsOf(database, 'left_rows')).toEqual([]);
    const other = put(database, 'left_rows', 'other');
    looked.open();
    await expect(failing).rejects.toThrow('no');
    await other;
    expect(await rowsOf(database, 'left_rows')).toEqual([{ id: 'other', n: 0 }]);
  });

  it('shows a snapshot none of what is written meanwhile, and lets it write nothing', async () => {
    const database = await open();
    const [begun, written] = [gate(), gate()];
    const seen = database.snapshot(async () => {
      await rowsOf(database, 'left_rows');
      begun.open();
      await written.opened;
      return rowsOf(database, 'right_rows');
    });
    await begun.opened;
    await put(database, 'right_rows', 'new');
    written.open();
    expect(await seen).toEqual([]);
    await expect(database.snapshot(() => put(database, 'left_rows', 'a'))).rejects.toThrow(
      /read-?only/,
    );
  });

  it('refuses work that outlives its transaction', async () => {
    const database = await open();
    const ended = gate();
    let stray;
    await database.transaction(async () => {
      stray = ended.opened.then(() => put(database, 'left_rows', 'late'));
    });
    ended.open();
    await expect(stray).rejects.toThrow(/outlived/);
  });

  it('loses no update under a lock, across connections', async () => {
    const url = await newUrl();
    const nodes = [await open(url), await open(url)];
    await put(nodes[0], 'left_rows', 'counter');
    const increment = (database) =>
      database.transaction(async () => {
        await database.lock('counter');
        const [{ n }] = await rowsOf(database, 'left_rows');
        await database
          .tables()
          .updateTable('left_rows')
          .set({ n: n + 1 })
          .execute();
      });
    await Promise.all(Array.from({ length: 40 }, (_, index) => increment(nodes[index % 2])));
    expect(await rowsOf(nodes[0], 'left_rows')).toEqual([{ id: 'counter', n: 40 }]);
  });

  it('matches any number of values, and returns large integers as numbers', async () => {
    const database = await open();
    const awkward = `a"b',{\\}`;
    await put(database, 'left_rows', awkward, Number.MAX_SAFE_INTEGER);
    const matching = (ids) =>
      database
        .tables()
        .selectFrom('left_rows')
        .select('n')
        .where(database.isOneOf('id', ids))
        .execute();
    const many = Array.from({ length: 70_000 }, (_, index) => String(index));
    expect(await matching([])).toEqual([]);
    expect(await matching([...many, awkward])).toEqual([{ n: Number.MAX_SAFE_INTEGER }]);
  });

  it('runs each migration once when several start together', async () => {
    const url = await newUrl();
    const seeded = schemaOf('left', step('2', `insert into left_rows values ('seed', 1)`));
    const nodes = await Promise.all([1, 2, 3, 4].map(() => open(url, [seeded])));
    expect(await rowsOf(nodes[3], 'left_rows')).toEqual([{ id: 'seed', n: 1 }]);
  });

  it('leaves nothing of a migration that fails', async () => {
    const url = await newUrl();
    await expect(open(url, [schemaOf('left', step('2', 'nonsense'))])).rejects.toMatchObject({
      code: 'migration-failed',
      message: expect.stringContaining('"2" of left'),
    });
    expect(await rowsOf(await open(url), 'left_rows')).toEqual([]);
  });

  it('refuses data from a newer release, and changes nothing', async () => {
    const url = await newUrl();
    const newer = await open(url, [
      schemaOf('left', step('2', 'alter table left_rows add extra text')),
    ]);
    await expect(open(url, [right, left])).rejects.toMatchObject({
      code: 'database-too-new',
      message: expect.stringMatching(/newer release.*"2" of left/),
    });
    await expect(rowsOf(newer, 'right_rows')).rejects.toThrow(/right_rows/);
  });

  it('keeps the data of a library that is switched off', async () => {
    const url = await newUrl();
    await put(await open(url), 'right_rows', 'kept');
    await open(url, [left]);
    expect(await rowsOf(await open(url), 'right_rows')).toHaveLength(1);
  });

  if (name === 'SQLite') {
    it('writes ahead and syncs fully', async () => {
      const database = await open();
      const query = database
        .tables()
        .selectFrom([sql`pragma_journal_mode`.as('j'), sql`pragma_synchronous`.as('s')])
        .selectAll();
      expect(await database.transaction(() => query.execute())).toEqual([
        { journal_mode: 'wal', synchronous: 2 },
      ]);
    });
  } else {
    it('runs a transaction again after a deadlock', async () => {
      const database = await open();
      const held = { a: gate(), b: gate() };
      let runs = 0;
      const crossing = (first, second) =>
        database.transaction(async () => {
          runs++;
          await database.lock(first);
          held[first].open();
          await held[second].opened;
          await database.lock(second);
          await put(database, 'left_rows', first);
        });
      await Promise.all([crossing('a', 'b'), crossing('b', 'a')]);
      expect(runs).toBeGreaterThan(2);
      expect(await rowsOf(database, 'left_rows')).toHaveLength(2);
    });
  }
});

it('names a file that is not a database', async () => {
  const path = join(scratchFolder(), 'notes.txt');
  writeFileSync(path, 'These are not tables. '.repeat(50));
  await expect(connect(path, [])).rejects.toMatchObject({
    code: 'database-unavailable',
    message: expect.stringMatching(/notes\.txt.*not a database/),
  });
});

it.each([
  ['postgres://shop:p@ss/w:rd@db.example/shop', 'postgres://shop:***@db.example/shop'],
  [
    'postgres://db.example:5432/shop?password=p@ss&ssl=1',
    'postgres://db.example:5432/shop?password=***&ssl=1',
  ],
  ['./data/shop.db', './data/shop.db'],
])('hides the password in %s', (url, shown) => expect(withoutPassword(url)).toBe(shown));
