import { closeAfter, startRelay } from '@mortise/testing';
import { expect, vi } from 'vitest';

/** A quantity as it is sent in a statement's values, after its length. The basket is stored under the stock's lock. */
const [QUANTITY, QUANTITY_AS_SENT] = [777, '\0\0\0\x03777'];

/** Adds a server to a shop under load, and returns two ways in which it can go silent while it has the mug's stock locked. */
export async function addSilentServer(shop, url, postgres) {
  const relay = closeAfter(await startRelay(`${url}?application_name=silent`));
  const server = await shop.serve([], { MORTISE_DATABASE_URL: relay.url });
  const [healthy] = shop.servers;
  shop.servers.push(server);

  const idle = (condition) =>
    postgres.query(`select pid from pg_stat_activity silent
      where application_name = 'silent' and state = 'idle in transaction' and ${condition}`);

  /** The silent server's backend that keeps a shopper from the mug, if there is one. */
  async function holderOfMug() {
    let [isAnswered, holder] = [false];
    void healthy.api
      .post('/api/baskets', shop.lines(['mug', 1]))
      .catch(() => undefined)
      .then(() => (isAnswered = true));
    const blocks =
      'exists (select from pg_stat_activity where silent.pid = any(pg_blocking_pids(pid)))';
    while (!isAnswered && !holder) [holder] = await idle(blocks);
    return holder;
  }

  async function expectOthersToSell(holder) {
    const wanting = Promise.all(
      Array.from({ length: 10 }, () => healthy.api.post('/api/baskets', shop.lines(['mug', 1]))),
    );
    for (let times = 0; times < 2; times++) await shop.buy(healthy, 'jug');
    expect((await fetch(`${healthy.url}/health`)).status).toBe(200);
    expect(await idle('true'), 'the jugs were sold while the mug was stuck').toContainEqual(holder);
    // They would be refused after `database.lockSeconds`, which is 20.
    expect((await wanting).map(({ status }) => status)).toEqual(Array(10).fill(201));
    await shop.buy(healthy, 'mug');
  }

  return {
    async cutOff() {
      const cut = relay.cutAt(QUANTITY_AS_SENT, Infinity);
      const lost = server.api.post('/api/baskets', shop.lines(['mug', QUANTITY]));
      await Promise.race([cut, lost]);
      await expectOthersToSell(await holderOfMug());
      relay.mend();
      expect(await lost).toMatchObject({ status: 503, body: { code: 'database-unavailable' } });
    },

    async freeze() {
      const holder = await vi.waitFor(
        async () => {
          process.kill(server.pid, 'SIGSTOP');
          const found = await holderOfMug();
          if (found) return found;
          process.kill(server.pid, 'SIGCONT');
          throw new Error('It was not in the middle of a claim.');
        },
        { timeout: 90_000, interval: 50 },
      );
      await expectOthersToSell(holder);
      process.kill(server.pid, 'SIGCONT');
    },
  };
}
