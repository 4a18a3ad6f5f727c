import { describe, expect, it } from 'vitest';
import { judge } from '../source/judge.fixture.js';
import { unusedRules } from './unused-rules.js';

/** What is unused in the library `kit`, whose files are given by their paths within it. */
async function unusedIn(files, manifest = {}, unused = {}, outside = {}) {
  const all = {
    'package.json': JSON.stringify({ name: 'kit', exports: './index.ts', ...manifest }),
    'index.ts': '',
    ...files,
  };
  const violations = await judge(
    unusedRules,
    { unused: { ...unused, entries: ['apps/*/index.ts', ...(unused.entries ?? [])] } },
    {
      ...Object.fromEntries(Object.entries(all).map(([path, text]) => [`libs/kit/${path}`, text])),
      ...outside,
    },
  );
  return violations.map(({ file, subject }) => `${file} ${subject}`.replaceAll('libs/kit/', ''));
}

it('is off unless the configuration asks for it', async () => {
  expect(await judge(unusedRules, {}, { 'libs/kit/left.ts': 'export const a = 1;' })).toEqual([]);
});

describe('a file', () => {
  it('is unused if no entry leads to it, even when unused files import it', async () => {
    expect(
      await unusedIn({
        'index.ts': `import './used.js';`,
        'used.ts': '',
        'a.ts': `import './b.js'; export const a = 1;`,
        'b.ts': `import './a.js';`,
        'left.fixture.ts': '',
      }),
    ).toEqual(['a.ts file a.ts', 'b.ts file b.ts', 'left.fixture.ts file left.fixture.ts']);
  });

  it('is used by a test, a script, a bin, a tool, any export condition or the list of entries', async () => {
    const names = [
      'a.test.ts',
      'src/seed.ts',
      'run.ts',
      'cli.js',
      'vite.config.ts',
      'env.d.ts',
      'worker.ts',
      'web.js',
    ];
    const manifest = {
      exports: { types: './index.ts', browser: './web.js' },
      bin: 'cli.js',
      scripts: { seed: 'node dist/seed.js && tsx ./run.ts' },
    };
    const files = Object.fromEntries(names.map((name) => [name, 'export const a = 1;']));
    expect(await unusedIn(files, manifest, { entries: ['libs/*/worker.ts'] })).toEqual([]);
  });
});

describe('an export', () => {
  const abc = 'export const a = 1, b = 2; export default 3;';

  it.each([
    [`import { a } from './x.js';`, ['b', 'default']],
    [`import c from './x.js';`, ['a', 'b']],
    [`import './x.js';`, ['a', 'b', 'default']],
    [`export { b as c } from './x.js';`, ['a', 'default']],
    [`export * from './x.js';`, ['default']],
    [`export * as x from './x.js';`, []],
    [`import * as x from './x.js'; x.a;`, ['b', 'default']],
    [`import * as x from './x.js'; x.a; use(x);`, []],
    [`import * as x from './x.js'; export { x };`, []],
    [`use(await import('./x.js'));`, []],
  ])('is taken by %s, which leaves %j', async (text, left) => {
    expect((await unusedIn({ 'index.ts': text, 'x.ts': abc })).sort()).toEqual(
      left.map((name) => `x.ts export ${name}`),
    );
  });

  it('is followed through a chain of re-exports, which is no use by itself', async () => {
    expect(
      await unusedIn({
        'index.ts': `import { c } from './outer.js';`,
        'outer.ts': `export * from './inner.js';`,
        'inner.ts': `export { a as c, b } from './x.js'; export * from './outer.js';`,
        'x.ts': 'export const a = 1, b = 2;',
      }),
    ).toEqual(['inner.ts export b', 'x.ts export b']);
  });

  it('may be a type that only its own file uses, but not such a value', async () => {
    const text = `export interface Options {}
      /** Left is only spoken of. */
      export type Left = 1;
      export const limit = 1;
      export const run = (options: Options) => limit;`;
    expect(await unusedIn({ 'index.ts': `import { run } from './x.js';`, 'x.ts': text })).toEqual([
      'x.ts export Left',
      'x.ts export limit',
    ]);
  });
});

describe('a dependency', () => {
  const declaring = (...names) => Object.fromEntries(names.map((name) => [name, '*']));
  const installed = (name, more) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...more }),
  });

  it('is unused if only another package imports it', async () => {
    const manifest = {
      dependencies: declaring('zod', 'pino'),
      devDependencies: declaring('@types/pg'),
    };
    const outside = { 'apps/shop/index.ts': `import 'pino'; import 'pg';` };
    expect(await unusedIn({ 'index.ts': `import 'zod/mini';` }, manifest, {}, outside)).toEqual([
      'package.json dependency pino',
      'package.json dependency @types/pg',
    ]);
  });

  it.each([
    ['@types/node', {}],
    ['@types/acme__db', { files: { 'index.ts': `import '@acme/db';` } }],
    [
      '@acme/cli',
      {
        manifest: { scripts: { a: 'x && acme go' } },
        outside: installed('@acme/cli', { bin: { acme: 'a.js' } }),
      },
    ],
    ['tsx', { manifest: { scripts: { a: 'node --import=tsx/esm a' } } }],
    ['typescript', { files: { 'tsconfig.json': '{}' } }],
    ['prettier', { files: { '.prettierrc': '{}' } }],
    ['jsdom', { files: { 'vitest.config.ts': `export default { environment: 'jsdom' };` } }],
    [
      'preact',
      {
        files: { 'a.test.tsx': '<p />;' },
        outside: { 'tsconfig.base.json': '{ "compilerOptions": { "jsxImportSource": "preact" } }' },
      },
    ],
    ['axe-core', { files: { 'index.ts': `import.meta.resolve('axe-core/axe.js');` } }],
    ['react', { manifest: { peerDependencies: declaring('react') } }],
    [
      'pg',
      {
        manifest: { dependencies: declaring('orm') },
        files: { 'index.ts': `import 'orm';` },
        outside: installed('orm', { peerDependencies: declaring('pg') }),
      },
    ],
    ['sharp', { unused: { dependencies: { 'libs/kit': ['sharp'] } } }],
  ])(
    '%s is used with no import of its own',
    async (name, { files = {}, manifest, unused, outside }) => {
      const devDependencies = declaring(name, 'left-pad');
      expect(await unusedIn(files, { ...manifest, devDependencies }, unused, outside)).toEqual([
        'package.json dependency left-pad',
      ]);
    },
  );

  it('of the root is used by a library that does not declare it', async () => {
    const root = {
      'package.json': JSON.stringify({ devDependencies: declaring('vitest', 'zod') }),
    };
    const files = { 'index.ts': `import 'vitest'; import 'zod';` };
    expect(await unusedIn(files, { dependencies: declaring('zod') }, {}, root)).toEqual([
      'package.json dependency zod',
    ]);
  });
});
