import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run, scratchFolder, writeFiles } from '@mortise/testing';
import { findProjects, isLibrary } from '@mortise/workspace';
import { testVariables } from '@mortise/workspace/test-variables';
import { expect, it } from 'vitest';
import { missed, workspace } from './workspace.fixture.js';

const libraries = findProjects()
  .filter(isLibrary)
  .map(({ name }) => name);
const ofLibraries = (tasks) => tasks.filter((task) => libraries.includes(task.split(':')[0]));
const every = (target) => libraries.map((name) => `${name}:${target}`).sort();
const oneMoreLine = (text) => `${text}\n`;
// Each case hashes the whole workspace, so the rarer changes are left to the full mode.
const inFull = it.runIf(process.env.MODE === 'full');

// A hash does not depend on where the copy lies, so the untouched workspace is hashed once.
let untouched;
async function hashedWorkspace() {
  const copy = await workspace();
  untouched ??= await copy.hashes();
  return { ...copy, misses: async (targets) => missed(untouched, await copy.hashes(), targets) };
}

function editLock({ edit }, change) {
  edit('package-lock.json', (text) => {
    const lock = JSON.parse(text);
    change(lock.packages);
    return JSON.stringify(lock, null, 2);
  });
}
const raise = (locked) => {
  locked.version = locked.version.replace(/\d+$/, (patch) => Number(patch) + 1);
  locked.integrity = `sha512-${locked.version}`;
};

it('lets prose affect nothing, and a test file only the tests beside it', async () => {
  const { edit, affected, misses } = await hashedWorkspace();
  edit('libs/kernel/modules/README.md', oneMoreLine);
  edit('libs/kernel/modules/modules.api.md', oneMoreLine);
  edit('tools/testing/README.md', oneMoreLine);
  expect(await affected()).toEqual([]);

  edit('libs/kernel/money/src/money.test.ts', oneMoreLine);
  expect(await affected('--with-target build,test')).toEqual(['money']);
  expect(await misses()).toEqual(['money:test']);
});

it('runs again what stands on changed source, and nothing below or beside it', async () => {
  const { edit, misses } = await hashedWorkspace();
  edit('libs/commerce/basket/src/index.ts', oneMoreLine);
  const tasks = await misses();
  for (const name of ['basket', 'sale', 'checkout', 'shop'])
    expect(tasks).toEqual(expect.arrayContaining([`${name}:build`, `${name}:test`]));
  expect(tasks.filter((task) => /^(inventory|modules|payment-stripe):/.test(task))).toEqual([]);
});

inFull('runs again the tests that use a changed kit, and builds no library for it', async () => {
  const { edit, misses } = await hashedWorkspace();
  edit('tools/testing/src/clock.ts', oneMoreLine);
  edit('libs/payments/payment-testkit/src/index.ts', oneMoreLine);
  const tasks = ofLibraries(await misses());
  expect(tasks).toEqual(expect.arrayContaining(['events:test', 'payment-invoice:test']));
  expect(tasks).not.toContain('money:test');
  expect(tasks.filter((task) => task.endsWith(':build'))).toEqual(['payment-testkit:build']);
});

inFull(
  'lints every library again when a rule, its code or what another library owns changes',
  async () => {
    const { edit, hashes } = await hashedWorkspace();
    let before = untouched;
    for (const [file, line] of [
      ['architecture.config.ts', ''],
      ['tools/architecture/src/rules/imports/stated-rules.ts', ''],
      ['libs/extensions/news/src/index.ts', `'create table news_headlines (id text)';`],
    ]) {
      edit(file, (text) => `${text}${line}\n`);
      const after = await hashes();
      expect(ofLibraries(missed(before, after, ['lint'])), file).toEqual(every('lint'));
      expect(missed(before, after), file).not.toContain('money:test');
      before = after;
    }
  },
);

it('builds no test tool in order to build a library or an app', async () => {
  const { sh } = await workspace();
  const kit = 'payment-testkit';
  const others = [...libraries, 'shop'].filter((name) => name !== kit);
  const { tasks } = JSON.parse(await sh(`npx nx run-many -t build -p ${others} --graph stdout`));
  expect(Object.keys(tasks.tasks).sort()).toEqual(others.map((name) => `${name}:build`).sort());
  expect(JSON.stringify(tasks.dependencies['sale:build'])).toContain('inventory:build');
});

inFull(
  'runs again whatever uses a package whose version has changed, however indirectly',
  async () => {
    const copy = await hashedWorkspace();
    editLock(copy, (packages) => raise(packages['node_modules/stripe']));
    const tasks = await copy.misses();
    // PayPal's tests use the kit of fakes, which takes Stripe's types.
    expect(ofLibraries(tasks)).toEqual([
      'payment-paypal:test',
      'payment-stripe:build',
      'payment-stripe:test',
    ]);
    expect(tasks).toContain('shop:test');
    expect(ofLibraries(await copy.affected())).toEqual(['payment-paypal', 'payment-stripe']);

    // Only pg names the first, and no project names the second.
    editLock(copy, (packages) => raise(packages['node_modules/pg-protocol']));
    editLock(copy, (packages) => raise(packages['node_modules/typescript']));
    expect(await copy.misses()).toEqual(expect.arrayContaining(['events:test', ...every('build')]));
    expect(await copy.affected()).toEqual(expect.arrayContaining(libraries));
  },
);

inFull(
  "follows a library's own version of a package, where that is not the workspace's",
  async () => {
    const copy = await workspace();
    const own = 'libs/payments/payment-stripe/node_modules/stripe';
    editLock(copy, (packages) => raise((packages[own] = { ...packages['node_modules/stripe'] })));
    const before = await copy.hashes();
    editLock(copy, (packages) => raise(packages[own]));
    expect(missed(before, await copy.hashes())).toContain('payment-stripe:test');
  },
);

inFull('runs every test again, and no build, when a variable of the tests changes', async () => {
  const { hashesWith } = await workspace();
  const variables = [...new Set(['MORTISE_TEST_SEEDS', ...testVariables])];
  const [before, unrelated, ...others] = await hashesWith([
    {},
    { EDITOR: 'another' },
    ...variables.map((name) => ({ [name]: 'another' })),
  ]);
  expect(missed(before, unrelated)).toEqual([]);
  for (const [index, after] of others.entries())
    expect(ofLibraries(missed(before, after)), variables[index]).toEqual(every('test'));
});

inFull('runs every test again once another PostgreSQL or Chromium is found', async () => {
  const { hashesWith } = await workspace();
  const folder = scratchFolder();
  const env = { PATH: folder + delimiter + process.env.PATH };
  let [before] = await hashesWith([{}], env);
  for (const program of ['initdb', 'google-chrome']) {
    writeFiles(folder, { [program]: '#!/bin/sh\necho 1.0\n' });
    chmodSync(join(folder, program), 0o755);
    const [after] = await hashesWith([{}], env);
    expect(ofLibraries(missed(before, after)), program).toEqual(every('test'));
    before = after;
  }
});

it('fails a library that has logic and no tests, and passes one that has neither', async () => {
  const copy = await workspace();
  const nxTest = () =>
    run(['npx', 'nx', 'test', 'empty'], { ...copy, env: { MORTISE_TEST_POSTGRES: 'off' } });
  const manifest = { name: '@mortise/empty', nx: { name: 'empty' } };
  copy.edit('libs/kernel/empty/package.json', JSON.stringify(manifest));
  copy.edit('libs/kernel/empty/src/index.ts', 'export type Rule = (n: number) => boolean;');
  expect(await nxTest()).toMatchObject({ status: 0 });
  copy.edit('libs/kernel/empty/src/index.ts', 'export const rule = (n: number) => n > 0;');
  const { status, stdout, stderr } = await nxTest();
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('No test files found')]);
});
