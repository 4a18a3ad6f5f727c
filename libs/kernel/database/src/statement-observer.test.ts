import { closeAfter, databases } from '@mortise/testing';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { connect } from './connect.js';

it.each(databases)('tells of each statement on $name, and of its end', async ({ newUrl }) => {
  const seen = [];
  const started = (statement) => (error) => seen.push({ ...statement, failed: Boolean(error) });
  const database = closeAfter(await connect(await newUrl(), [], { observers: [{ started }] }));
  seen.length = 0;
  const tables = database.tables();
  await database.transaction(() => database.write(tables.selectNoFrom(sql`${'hush'}`.as('a'))));
  await expect(tables.selectFrom('missing').selectAll().execute()).rejects.toThrow('missing');
  const { dialect } = database;
  expect(seen).toEqual([
    { sql: expect.stringMatching(/^select (\?|\$1) as "a"$/), dialect, failed: false },
    { sql: 'select * from "missing"', dialect, failed: true },
  ]);
});
