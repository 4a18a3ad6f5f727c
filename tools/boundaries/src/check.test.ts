import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { copyWorkspace, run, succeed } from '@mortise/testing';
import { expect, it, vi } from 'vitest';
import {
  addLibrary,
  basket,
  declaring,
  inventory,
  invoice,
  nearMisses,
  pricing,
  sale,
  wrongLines,
} from './plants.fixture.js';

// Each test reads the whole workspace, some of them three times.
vi.setConfig({ testTimeout: 600_000 });

const check = ['npm', 'run', '--silent', 'check:architecture'];

/** Two libraries that reach each other only through nested files, so that no file is in a cycle. */
function addPair(copy, { closed }) {
  addLibrary(copy, 'libs/commerce/north', ['south'], {
    'index.ts': `import './deep/a.js';`,
    'deep/a.ts': `import '@mortise/south';`,
  });
  addLibrary(copy, 'libs/commerce/south', closed ? ['north'] : [], { 'index.ts': 'export {};' });
  if (closed)
    copy.edit('libs/commerce/south/src/other/deep/b.ts', `import type {} from '@mortise/north';`);
}

// One run takes seconds, so all are planted in one copy, each in a file of its own.
it('reports every planted violation by file, libraries, rule and reason', async () => {
  const copy = copyWorkspace();
  const expected = wrongLines.map(([root, line, rule, finding], index) => {
    const file = `${root}/src/plant-${index}.ts`;
    copy.edit(file, line);
    return [`${root}: ${line}`, rule, file, finding];
  });
  copy.edit('loose/thing.ts', 'export {};');
  copy.edit(`${sale}/src/planted.fixture.ts`, 'export {};');
  addLibrary(copy, 'libs/payments/payment-other', [], { 'index.ts': 'export {};' });
  // Declaring a forbidden dependency does not make it legal.
  copy.edit(
    `${inventory}/package.json`,
    declaring('@mortise/sale', '@mortise/basket', 'commander'),
  );

  // A dependency is installed whether or not the source imports it.
  copy.edit('libs/extensions/shipping/package.json', declaring('@mortise/fulfilment'));

  addPair(copy, { closed: true });
  copy.edit(`${sale}/src/ping.ts`, `import './pong.js';`);
  copy.edit(`${sale}/src/pong.ts`, `import './ping.js';`);
  copy.edit(`${sale}/src/hen.ts`, `import type { Egg } from './egg.js'; export type Hen = [Egg];`);
  copy.edit(`${sale}/src/egg.ts`, `import type { Hen } from './hen.js'; export type Egg = [Hen];`);
  copy.edit('tools/boundaries/src/reach.ts', (text) => text.replace(`'news'`, `'news', 'renamed'`));
  copy.edit('apps/warehouse/src/wiring.ts', (text) => `import '@mortise/web-kit';\n${text}`);
  copy.edit(`${basket}/src/index.ts`, (text) => `${text}export { isLive } from './hold.js';\n`);
  copy.edit(`${pricing}/src/pricing-request.ts`, (text) =>
    text.replace('readonly quantity: number', 'readonly quantity: string'),
  );
  copy.edit('libs/kernel/money/src/money.ts', (text) =>
    text.replace('currency: string): Money {', 'currency: string) {'),
  );
  copy.edit(`${sale}/src/module.ts`, (text) => `${text}export const spare = 1;\n`);
  addLibrary(copy, 'libs/misc/drifter', [], { 'index.ts': 'export {};' });
  copy.edit('libs/commerce/homeless/src/index.ts', 'export {};');
  copy.edit('libs/commerce/address/package.json', (text) =>
    text.replace('@mortise/address', 'address'),
  );
  expected.push(
    [
      'a cycle of libraries',
      'no-library-cycles',
      'libs/commerce/north/src/deep/a.ts',
      'north -> south -> north[^]*other/deep/b.ts[^]*callback:[^]*demotion:[^]*escalation',
    ],
    [
      'a dependency that brings sale along',
      'calculators-reach-no-sale',
      'libs/extensions/shipping/package.json',
      'shipping -> fulfilment -> \\w+',
    ],
    [
      'a rule for a library that is gone',
      'reaches-no-commerce',
      'tools/boundaries/src/reach.ts',
      'names renamed',
    ],
    ['a cycle of types', 'no-file-cycles', `${sale}/src/egg.ts`, 'hen.ts'],
    ['a file cycle', 'no-file-cycles', `${sale}/src/ping.ts`, 'pong.ts'],
    [
      'a shop in the warehouse',
      'warehouse-stands-alone',
      'apps/warehouse/src/main.ts',
      'warehouse -> fastify',
    ],
    ['a new name', 'api-report', `${basket}/basket.api.md`, '\\+ isLive'],
    ['a changed type', 'api-report', `${pricing}/pricing.api.md`, '\\+ readonly quantity: string'],
    ['an inferred type', 'api-report', 'libs/kernel/money/money.api.md', 'money.ts:\\d+'],
    ['no doc comment', 'api-report', `${basket}/basket.api.md`, 'isLive with no doc comment'],
    ['an unused export', 'nothing-unused', `${sale}/src/module.ts`, 'export spare'],
    ['an unused dependency', 'nothing-unused', `${inventory}/package.json`, 'dependency commander'],
    ['an unused file', 'nothing-unused', `${sale}/src/ping.ts`, 'file'],
    ['an unknown layer', 'has-a-layer', 'libs/misc/drifter/package.json', 'drifter has no layer'],
    ['no project', 'has-a-layer', 'libs/commerce/homeless/src/index.ts', 'no project'],
    ['a wrong name', 'one-name', 'libs/commerce/address/package.json', '@mortise/address'],
  );

  const { status, stderr } = await run(check, copy);
  expect(status).toBe(1);
  const reports = stderr.split(/^error /m);
  for (const [plant, rule, file, finding] of expected) {
    // The finding, and under it the reason.
    const report = new RegExp(`^${rule}: ${file}(:1)?\\n[^]*${finding}.*\\n[^]*\\w{3} \\w+`);
    expect
      .soft(
        reports.filter((text) => text.includes(file)),
        plant,
      )
      .toContainEqual(expect.stringMatching(report));
  }
});

it.runIf(process.env.MODE === 'full')('passes the legal near misses', async () => {
  const copy = copyWorkspace();
  copy.edit(`${basket}/package.json`, declaring('@mortise/money', 'zod'));
  copy.edit(`${invoice}/package.json`, declaring('@mortise/database', '@mortise/web-core'));
  copy.edit(`${sale}/package.json`, (text) =>
    text.replace('"devDependencies": {', '"devDependencies": { "@mortise/catalog": "*",'),
  );
  copy.edit('libs/extensions/tax/package.json', (text) =>
    text.replace('"devDependencies": {', '"devDependencies": { "@mortise/sale": "*",'),
  );
  // New libraries are legal in a layer, with the arrow one way, once their reports are written.
  addPair(copy, { closed: false });
  copy.edit(
    `${basket}/src/index.ts`,
    (text) => `${text}export type { BasketStore } from './basket-store.js';\n`,
  );
  copy.edit(`${basket}/src/basket-store.ts`, (text) =>
    text.replace('export interface BasketStore', '/** Stores. */\n$&'),
  );
  const stale = await run(['npm', 'run', '--silent', 'check:sync'], copy);
  expect(stale).toEqual({
    status: 1,
    stdout: expect.stringContaining('docs/modules.md is stale'),
    stderr: '',
  });
  await succeed(['npm', 'run', 'sync'], copy);
  for (const [file, line] of nearMisses) copy.edit(file, (text) => `${text}${line}\n`);
  // Neither a body nor a comment is API.
  copy.edit(`${inventory}/src/inventory.ts`, (text) =>
    text.replace('limit = 100', 'limit = 50').replace('newest first', 'latest first'),
  );

  expect(await run(check, copy)).toMatchObject({ status: 0, stderr: '' });
});

it.each([
  [
    'there are no libraries',
    (copy) =>
      ['commerce', 'extensions', 'kernel', 'payments', 'web'].forEach((layer) =>
        rmSync(join(copy.cwd, 'libs', layer), { recursive: true }),
      ),
  ],
  [
    'the configuration hides a library',
    (copy) =>
      copy.edit('.dependency-cruiser.js', (text) =>
        text.replace('options: {', `options: { exclude: { path: 'inventory' },`),
      ),
  ],
])('fails when %s', async (_, blind) => {
  const copy = copyWorkspace();
  blind(copy);
  const { status, stderr } = await run(
    [process.execPath, '--import', 'tsx', 'tools/boundaries/src/main.ts'],
    copy,
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('error reads-every-file: libs')]);
});
