import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyWorkspace, run, succeed } from '@mortise/testing';
import { expect, it } from 'vitest';
import { digestOf } from './record.fixture.js';
import { readRecord } from './record.js';
import { compareSurfaces } from './surface/surface.js';

const command = [process.execPath, 'tools/released/dist/main.js'];

/** Edits the bundle and its declarations, which spares the test a build. */
function plant(cwd, plants) {
  const unused = new Set(plants);
  for (const file of readdirSync(join(cwd, 'dist'), { recursive: true })) {
    if (!/\.[jt]s$/.test(file)) continue;
    let text = readFileSync(join(cwd, 'dist', file), 'utf8');
    for (const one of plants.filter(([from]) => text.includes(from))) {
      text = text.replaceAll(...one);
      unused.delete(one);
    }
    writeFileSync(join(cwd, 'dist', file), text);
  }
  expect([...unused]).toEqual([]);
}

it('the check fails on a real build, and names a break of each kind', async () => {
  const { cwd } = copyWorkspace({ built: true });
  plant(cwd, [
    ['interface PaymentMethod {', 'interface PaymentMethod { readonly fee: number;'],
    ['"sale.paid"', '"sale.settled"'],
    ['name: "metrics"', 'name: "figures"'],
    ['"/api/admin/sales/:id/refunds"', '"/api/admin/sales/:id/repayments"'],
    ['"--dry-run"', '"--rehearse"'],
    ['"HOLD_SECONDS"', '"HOLD"'],
    ['"unknown-payment-method"', '"no-such-method"'],
    ['create table news_posts', 'create table if not exists news_posts'],
  ]);
  // The developer's own settings must not reach the shop that the check starts.
  const { status, stdout } = await run(command, { cwd, env: { MORTISE_BASKET_MAX_LINES: '7' } });
  expect(status).toBe(1);
  for (const line of [
    'PaymentMethod.fee is new and required',
    'The value SalePaid of mortise/sale was "event sale.paid"',
    'The module metrics is gone',
    'The route POST /api/admin/sales/:id/refunds is gone',
    'The flag --dry-run of "mortise import" is gone',
    'The setting basket.holdSeconds has changed its variable',
    'The error code unknown-payment-method is gone',
    'The migration "0001-posts" of news has other statements for postgres',
    'The program tutorial/cash-on-delivery.js no longer compiles',
    'The program tutorial no longer runs',
  ])
    expect(stdout).toContain(`BREAK  ${line}`);
  expect(stdout).not.toContain('basket.maxLines');
});

it.runIf(process.env.MODE === 'full')(
  'sync and the recording of the next release both leave a record as it was',
  async () => {
    const { cwd, edit } = copyWorkspace({ built: true });
    const record = (version) => join(cwd, 'tools/released/releases', version);
    const before = digestOf(record('0.1.0'));

    edit(
      'libs/kernel/money/src/index.ts',
      (text) => `${text}\n/** New. */\nexport const CENT = 1;\n`,
    );
    expect(await succeed(['npm', 'run', 'sync'], { cwd })).toContain(
      'UPDATE libs/kernel/money/money.api.md',
    );
    edit('package.json', (text) => text.replace(/"version": ".*"/, '"version": "99.0.0"'));
    await succeed([...command, '--record'], { cwd });

    expect(digestOf(record('0.1.0'))).toBe(before);
    const [first, next] = ['0.1.0', '99.0.0'].map((version) => readRecord(record(version)));
    expect(
      compareSurfaces(first.surface, next.surface).filter(({ verdict }) => verdict === 'break'),
    ).toEqual([]);
    expect(next.types).toContain('interface PaymentMethod {');
  },
);
