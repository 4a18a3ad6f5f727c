import { readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { copyWorkspace, run, succeed } from '@mortise/testing';
import { expect, it } from 'vitest';
import {
  addLibrary,
  basket,
  checkout,
  declaring,
  inventory,
  invoice,
  nearMisses,
  pricing,
  sale,
  wrongLines,
} from './plants.fixture.js';

const check = ['npm', 'run', '--silent', 'check:architecture'];
const inPackage = (...args) => [
  process.execPath,
  'node_modules/@mortise/architecture/src/launcher/command.js',
  ...args,
];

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

// Each run reads the whole workspace, so all are planted in one copy, each in a file of its own.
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
  copy.edit(`${inventory}/src/dist/hidden.ts`, `import '@mortise/sale';`);
  copy.edit(`${inventory}/src/passage.ts`, `import './dist/hidden.js';`);
  copy.edit('packages/stray/index.ts', `import '@mortise/sale';`);
  addLibrary(copy, 'libs/commerce/open-door', [], {
    'index.ts': '/** Opens. */\nexport const door: number = 1;',
    'secret.ts': 'export {};',
  });
  copy.edit('libs/commerce/open-door/package.json', (text) =>
    JSON.stringify({ ...JSON.parse(text), exports: undefined, main: './src/index.ts' }),
  );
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
      'libs/commerce/south/src/other/deep/b.ts',
      'north -> south -> north[^]*north/src/deep/a.ts[^]*callback:[^]*demotion:',
    ],
    [
      'a dependency that brings sale along',
      'calculators-reach-no-sale',
      'libs/extensions/shipping/package.json',
      'shipping -> fulfilment -> \\w+',
    ],
    [
      'a path through src/dist',
      'inventory-knows-no-sale',
      `${inventory}/src/dist/hidden.ts`,
      'inventory -> sale',
    ],
    ['an unknown folder at the top', 'has-a-layer', 'packages/stray/index.ts', 'no project'],
    [
      'a library with only main',
      'api-report',
      'libs/commerce/open-door/open-door.api.md',
      'open-door',
    ],
    ['a cycle of types', 'no-file-cycles', `${sale}/src/(hen|egg).ts`, 'hen.ts -> [^]*Cure: '],
    ['a file cycle', 'no-file-cycles', `${sale}/src/p[io]ng.ts`, 'pong.ts -> '],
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
    const report = new RegExp(`^${rule}: ${file}(:\\d+)?\\n[^]*${finding}.*\\n[^]*\\w{3} \\w+`);
    expect
      .soft(
        reports.filter((text) => new RegExp(file).test(text)),
        plant,
      )
      .toContainEqual(expect.stringMatching(report));
  }

  // Plain dependency-cruiser reads the same file.
  const cruised = await run(['node_modules/.bin/depcruise', 'libs/kernel/money'], copy);
  expect(cruised.status).not.toBe(0);
  expect(cruised.stdout).toMatch(/layer-kernel: libs\/kernel\/money\/src\/plant-/);
});

it('passes the legal near misses, and then sees a violation through its warm cache', async () => {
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
  addLibrary(copy, 'libs/extensions/new-arrivals', [], { 'index.ts': 'export {};' });
  copy.edit('apps/shop/package.json', declaring('@mortise/new-arrivals'));
  copy.edit(
    `${basket}/src/index.ts`,
    (text) => `${text}export type { BasketStore } from './basket-store.js';\n`,
  );
  copy.edit(`${basket}/src/basket-store.ts`, (text) =>
    text.replace('export interface BasketStore', '/** Stores. */\n$&'),
  );
  await succeed(inPackage('api'), copy);
  for (const [file, line] of nearMisses) copy.edit(file, (text) => `${text}${line}\n`);
  // Neither a body nor a comment is API.
  copy.edit(`${inventory}/src/inventory.ts`, (text) =>
    text.replace('limit = 100', 'limit = 50').replace('newest first', 'latest first'),
  );

  expect(await run(check, copy)).toMatchObject({ status: 0, stderr: '' });

  // Neither the file's size nor its time gives the change away.
  const file = `${checkout}/src/module.ts`;
  const { atime, mtime } = statSync(join(copy.cwd, file));
  copy.edit(file, (text) =>
    text.replace(`import '@mortise/payment-method';`, `import '@mortise/payment-stripe';`),
  );
  utimesSync(join(copy.cwd, file), atime, mtime);
  expect(await run(check, copy)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`error layer-commerce: ${file}`),
  });
});

it.runIf(process.env.MODE === 'full')(
  'finds the derived files stale once a library is added',
  async () => {
    const copy = copyWorkspace();
    addPair(copy, { closed: false });
    expect(await run(['npm', 'run', '--silent', 'check:sync'], copy)).toEqual({
      status: 1,
      stdout: expect.stringContaining('docs/modules.md is stale'),
      stderr: '',
    });
  },
);

it('never passes what it could not check', async () => {
  const copy = copyWorkspace({ without: ['docs'] });
  const fails = async (message) => {
    const { status, stderr } = await run(inPackage('check'), copy);
    expect.soft([status > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
  };
  const original = readFileSync(join(copy.cwd, 'architecture.config.ts'), 'utf8');
  const configure = (from, to) => copy.edit('architecture.config.ts', original.replace(from, to));

  configure(`'news'`, `'news', 'renamed'`);
  await fails(/There is no library 'renamed'/);
  configure('loose:', `ignore: ['${inventory}'], loose:`);
  await fails(/reads-every-file: libs\/commerce\/inventory/);
  copy.edit('architecture.config.ts', original);
  rmSync(join(copy.cwd, 'libs'), { recursive: true });
  await fails(/'libs\/kernel\/\*' matches no folder/);
});
