import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  closeAfter,
  databases,
  hasPgBouncer,
  hasPostgres,
  startPgBouncer,
  scratchFolder,
  startPostgres,
  succeed,
} from '@mortise/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { installation, openShop } from './shop.fixture.js';
import { shopUnderLoad } from './shoppers.fixture.js';
import { addSilentServer } from './silent-server.fixture.js';

const isFull = process.env.MODE === 'full';
const [sqlite] = databases;
const dice = fc.sample(fc.integer({ min: 0, max: 999 }), { seed: 7, numRuns: 50, unbiased: true });
const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;

/** The full run keeps the default timeouts. */
const timeouts = isFull
  ? {}
  : { MORTISE_DATABASE_IDLE_SECONDS: '5', MORTISE_DATABASE_STATEMENT_SECONDS: '4' };

async function sufferSilence(url, postgres, rounds) {
  const shop = await shopUnderLoad(url, { rounds, settings: timeouts });
  const { cutOff, freeze } = await addSilentServer(shop, url, postgres);
  await shop.suffer((round) => (round % 2 ? freeze() : cutOff()));
  await shop.expectSoundBooks();
  return shop;
}

async function killOne(shop, round) {
  const node = dice[round] % shop.servers.length;
  // Not a wait for anything: it moves the kill to another point in the requests.
  await setTimeout(dice[round] / 10);
  await shop.servers[node].stop('SIGKILL');
  shop.servers[node] = await shop.serve();
}

describe(
  'under checkout load, every acknowledged sale survives and the books add up',
  { timeout: 900_000 },
  () => {
    it('when the server on SQLite is killed again and again', async () => {
      const shop = await shopUnderLoad(await sqlite.newUrl(), { rounds: isFull ? 50 : 4 });
      await shop.suffer((round) => killOne(shop, round));
      await shop.expectSoundBooks();
    });

    it.runIf(isFull || hasPostgres())(
      'when either of two servers on PostgreSQL is killed',
      async () => {
        const postgres = closeAfter(await startPostgres());
        const shop = await shopUnderLoad(await postgres.newDatabase('shop'), {
          rounds: isFull ? 20 : 3,
          nodes: 2,
        });
        await shop.suffer((round) => killOne(shop, round));
        await shop.expectSoundBooks();
      },
    );

    it.runIf(isFull || hasPostgres())('when PostgreSQL crashes and comes back', async () => {
      const postgres = closeAfter(await startPostgres());
      const shop = await shopUnderLoad(await postgres.newDatabase('shop'), {
        rounds: isFull ? 10 : 2,
      });
      const statusOf = async (path) => (await fetch(shop.servers[0].url + path)).status;
      await shop.suffer(async () => {
        await postgres.crash();
        expect(
          await Promise.all(['/health/live', '/health', '/api/products', '/'].map(statusOf)),
        ).toEqual([200, 503, 503, 503]);
        await postgres.start();
      });
      await shop.expectSoundBooks();
    });

    it.runIf(isFull || hasPostgres())(
      'when one of two servers is frozen, or cut off, in the middle of a claim',
      async () => {
        const postgres = closeAfter(await startPostgres());
        await sufferSilence(await postgres.newDatabase('shop'), postgres, isFull ? 4 : 2);
      },
    );

    it.runIf(isFull || (hasPostgres() && hasPgBouncer()))(
      'when that happens behind PgBouncer, through which a backup is then taken',
      async () => {
        const postgres = closeAfter(await startPostgres());
        const { url } = closeAfter(await startPgBouncer(await postgres.newDatabase('shop')));
        const shop = await sufferSilence(url, postgres, isFull ? 4 : 1);
        expect(await shop.mortise(['backup', 'backup.db'])).toMatchObject({
          status: 0,
          stderr: '',
        });
      },
    );

    it.runIf(hasPrlimit && (isFull || hasPostgres()))(
      "when PostgreSQL's log cannot be written, as on a full disk",
      async () => {
        const postgres = closeAfter(await startPostgres());
        const shop = await shopUnderLoad(await postgres.newDatabase('shop'), {
          rounds: isFull ? 5 : 1,
        });
        await shop.suffer(async (round) => {
          shop.codes.delete('database-unavailable');
          await postgres.limitFiles(dice[round] * 1000);
          await vi.waitFor(() => expect(shop.codes).toContain('database-unavailable'), {
            timeout: 60_000,
          });
          expect((await fetch(`${shop.servers[0].url}/health/live`)).status).toBe(200);
          // PostgreSQL stops when it cannot write its log. Started again, it has no limit.
          await postgres.restart();
        });
        await shop.expectSoundBooks();
      },
    );

    it.runIf(hasPrlimit)('when writes fail as on a full disk', async () => {
      const shop = await shopUnderLoad(await sqlite.newUrl(), { rounds: isFull ? 10 : 2 });
      const limitFiles = (bytes) =>
        succeed(['prlimit', `--pid=${shop.servers[0].pid}`, `--fsize=${bytes}:`], shop);
      await shop.suffer(async (round) => {
        shop.codes.delete('database-unavailable');
        // Some limits fall in the middle of the write-ahead log, and so cut a commit in two.
        await limitFiles(dice[round] * 2000);
        await vi.waitFor(() => expect(shop.codes).toContain('database-unavailable'), {
          timeout: 60_000,
        });
        expect((await shop.api.get('/api/products/mug')).status).toBe(200);
        await limitFiles('unlimited');
      });
      await shop.expectSoundBooks();
    });

    it.each(databases)(
      'and so they do in backups taken meanwhile from $name',
      async ({ newUrl }) => {
        const [shop, folder] = [
          await shopUnderLoad(await newUrl(), { rounds: isFull ? 5 : 1 }),
          scratchFolder(),
        ];
        await shop.suffer(async (round) => {
          const file = join(folder, `${round}.db`);
          expect(await shop.mortise(['backup', file])).toMatchObject({ status: 0 });
          const { mortise } = installation({ MORTISE_DATABASE_URL: file });
          expect(await mortise(['audit'])).toMatchObject({ status: 0 });
          expect((await mortise(['export', '--sales'])).stdout).toContain('The mug');
        });
        await shop.expectSoundBooks();
      },
    );
  },
);

it.each(databases)(
  'a flood on $name gets 503 with Retry-After, and a refused request holds no stock',
  async ({ newUrl }) => {
    const { api, lines, stockOf } = await openShop(
      await newUrl(),
      { mug: 100_000 },
      { MORTISE_WEB_MAX_REQUESTS_PER_ROUTE: '5' },
    );
    const answers = [];
    await Promise.all(
      Array.from({ length: 100 }, async () => {
        for (let times = 0; times < 10; times++)
          answers.push(await api.post('/api/baskets', lines(['mug', 1])));
      }),
    );
    const kinds = answers.map(
      ({ status, headers, body }) => `${status} ${body.code} ${headers.get('retry-after')}`,
    );
    expect(new Set(kinds)).toEqual(new Set(['201 undefined null', '503 overloaded 1']));
    expect((await stockOf('mug')).ongoing).toBe(
      answers.filter(({ status }) => status === 201).length,
    );
  },
);
