import { join } from 'node:path';
import {
  closeAfter,
  databases,
  hasPgBouncer,
  scratchFolder,
  startPgBouncer,
  startRelay,
} from '@mortise/testing';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { backUp, connect, restore } from '../connect.js';
import { countersAt, schemaWith, unavailable } from './counters.fixture.js';

const pooled = async (...settings) =>
  closeAfter(await startPgBouncer(await databases[1].newUrl(), ...settings)).url;

describe.runIf(hasPgBouncer())('through PgBouncer in transaction mode', () => {
  it('two servers migrate and race, and their data is backed up and restored', async () => {
    const [url, target] = [await pooled('default_pool_size = 3'), await pooled()];
    const servers = await Promise.all([countersAt(url), countersAt(url)]);
    const kinds = ['count', 'bump', 'valueOf'];
    await Promise.all(Array.from({ length: 60 }, (_, n) => servers[n % 2][kinds[n % 3]]('hot')));
    const file = join(scratchFolder(), 'backup.db');
    await backUp(url, file, [schemaWith()]);
    await restore(file, target, [schemaWith()]);
    expect(await (await countersAt(target)).valueOf('hot')).toBe(40);
  });

  it('another client of the same connection finds no setting, statement or lock left behind', async () => {
    const url = await pooled('default_pool_size = 1');
    const other = new pg.Client(url);
    await other.connect();
    onTestFinished(() => other.end());
    const state = `select name, setting from pg_settings
      union all select name, statement from pg_prepared_statements
      union all select locktype, mode from pg_locks where pid = pg_backend_pid() and locktype = 'advisory'`;
    const before = (await other.query(state)).rows;
    const server = await countersAt(url);
    await server.count('hot');
    await server.bump('hot');
    await expect(server.run('nonsense')).rejects.toThrow('syntax error');
    expect((await other.query(state)).rows).toEqual(before);
  });

  it('the limits hold inside a transaction and outside one', async () => {
    const server = await countersAt(await pooled(), { statementSeconds: 0.3, idleSeconds: 0.7 });
    await expect(server.run('select pg_sleep(60)')).rejects.toMatchObject(
      unavailable(/statement timeout/),
    );
    await server.hold(() => server.bump('hot'));
    await server.bump('hot');
    expect(await server.valueOf('hot')).toBe(1);
  });

  it("a server that is cut off after a failed statement does not keep the pooler's connection", async () => {
    const url = await pooled('default_pool_size = 1');
    const relay = closeAfter(await startRelay(url));
    const [lost, healthy] = [
      await countersAt(relay.url, { idleSeconds: 0.7 }),
      await countersAt(url),
    ];
    onTestFinished(() => relay.close());
    const cut = relay.cutAt('select 1 / 0');
    lost.database.transaction(() => lost.run('select 1 / 0')).catch(() => undefined);
    await cut;
    expect(await healthy.valueOf('hot')).toBe(0);
  });

  it('`options` in the URL is refused with the cure', async () => {
    await expect(connect(`${await pooled()}?options=-c%20search_path%3Dshop`, [])).rejects.toThrow(
      /unsupported startup parameter.*alter role/,
    );
  });
});
