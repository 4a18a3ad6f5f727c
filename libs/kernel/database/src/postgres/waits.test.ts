import { closeAfter, databases, startRelay } from '@mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { countersAt, schemaWith, step, unavailable } from './counters.fixture.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

describe.each(databases.slice(1))('waiting for $name', ({ newUrl }) => {
  async function relayedAt(url, options) {
    const relay = closeAfter(await startRelay(url));
    const counters = await countersAt(relay.url, options);
    onTestFinished(() => relay.close());
    return { relay, ...counters };
  }

  it('serves other rows while fifty wait for one, and then serves all fifty', async () => {
    const url = await newUrl();
    const [holder, server] = [await countersAt(url), await countersAt(url, { poolSize: 2 })];
    const release = await holder.hold(() => holder.lock('hot'));
    // Some take the cold row first, and must not keep it while they wait. Some use no transaction.
    const kinds = [
      () => server.count('hot'),
      () => server.count('cold', 'hot'),
      () => server.bump('hot'),
    ];
    const waiters = Promise.all(times(51, (index) => kinds[index % 3]()));
    for (let sold = 0; sold < 3; sold++) await server.count('cold');
    expect([await server.valueOf('cold'), await server.valueOf('hot')]).toEqual([3, 0]);
    await release();
    await waiters;
    expect([await server.valueOf('cold'), await server.valueOf('hot')]).toEqual([20, 51]);
  });

  it('gives up on a lock that is never freed, even if the work hides the error, and changes nothing', async () => {
    const url = await newUrl();
    const [holder, server] = [await countersAt(url), await countersAt(url, { lockSeconds: 0.1 })];
    await holder.hold(() => holder.database.lock('coupon'));
    const work = server.database.transaction(async () => {
      await server.bump('cold');
      await server.database.lock('coupon').catch(() => Promise.reject(new Error('Something else')));
    });
    await expect(work).rejects.toMatchObject({
      ...unavailable(/lock.*database\.lockSeconds/),
      message: expect.stringContaining('in use by another request'),
    });
    expect(await server.valueOf('cold')).toBe(0);
  });

  it('frees the locks and the connection of a transaction that stands idle, and never commits it', async () => {
    const server = await countersAt(await newUrl(), { poolSize: 1, idleSeconds: 0.7 });
    const release = await server.hold(() => server.bump('hot'));
    await server.bump('hot');
    await expect(release()).rejects.toMatchObject(unavailable(/idle-in-transaction/));
    expect(await server.valueOf('hot')).toBe(1);
  });

  it('ends a statement that takes too long', async () => {
    const server = await countersAt(await newUrl(), { statementSeconds: 0.3 });
    await expect(server.run('select pg_sleep(60)')).rejects.toMatchObject(
      unavailable(/statement timeout/),
    );
  });

  it('reports a commit whose answer was lost, does not repeat it, and recovers', async () => {
    const server = await relayedAt(await newUrl(), { statementSeconds: 0.5 });
    void server.relay.cutAt('commit\0').then(server.relay.mend);
    await expect(server.count('hot')).rejects.toMatchObject(unavailable(/did not answer/));
    expect(await server.valueOf('hot')).toBe(1);
  });

  it('frees the locks of a server that was cut off in the middle of sending a statement', async () => {
    const url = await newUrl();
    const limits = { statementSeconds: 0.4 };
    const [lost, healthy] = [await relayedAt(url, limits), await countersAt(url, limits)];
    const cut = lost.relay.cutAt('update "tally_rows"', 3);
    const work = lost.database.transaction(() => lost.bump('hot')).catch((error) => error);
    await cut;
    await healthy.count('hot');
    expect(await work).toMatchObject(unavailable(/did not answer/));
    expect(await healthy.valueOf('hot')).toBe(1);
  });

  it('lets a migration and a snapshot outlast every limit, and a second server wait for the migration', async () => {
    const url = await newUrl();
    const limits = { statementSeconds: 0.3, lockSeconds: 0.01 };
    const slow = schemaWith(step('2', 'select pg_sleep(1.8)', 'update tally_rows set n = n + 1'));
    const [server] = await Promise.all(times(2, () => countersAt(url, limits, slow)));
    const read = () => server.run('select pg_sleep(0.6)').then(() => server.valueOf('hot'));
    expect(await server.database.snapshot(read)).toBe(1);
  });

  it('ends a snapshot whose link goes silent', async () => {
    const server = await relayedAt(await newUrl(), { statementSeconds: 0.3 });
    void server.relay.cutAt('"tally_rows"').then(server.relay.mend);
    await expect(server.database.snapshot(() => server.valueOf('hot'))).rejects.toMatchObject(
      unavailable(/did not answer/),
    );
  });

  it('keeps serving while a migration waits for a backup, and then migrates', async () => {
    const url = await newUrl();
    const [backup, server] = [await countersAt(url), await countersAt(url)];
    const release = await backup.hold(() => backup.valueOf('hot'), 'snapshot');
    const upgrade = countersAt(url, {}, schemaWith(step('2', 'alter table tally_rows add x text')));
    const waiting = `select 1 from pg_locks where relation = 'tally_rows'::regclass and not granted`;
    await eventually(async () => expect(await server.run(waiting)).toHaveLength(1));
    await server.count('hot');
    await release();
    expect(await (await upgrade).run(`select x, n from tally_rows where id = 'hot'`)).toEqual([
      { x: null, n: 1 },
    ]);
  });
});
