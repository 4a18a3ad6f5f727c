import { describe, expect, it } from 'vitest';
import { adviceFor, cutOf } from './cures.fixture.js';

const leaf = {
  'leaf.ts': 'export const rate = 1; export default function tax() {} export type Id = string;',
};

describe('importing directly', () => {
  it.each([
    ['export *', `export * from './leaf.js';`, 'rate', `import { rate } from './leaf.js';`],
    [
      'a rename',
      `export { rate as vat } from './leaf.js';`,
      'vat',
      `import { rate as vat } from './leaf.js';`,
    ],
    [
      'a default',
      `export { default as tax } from './leaf.js';`,
      'tax',
      `import tax from './leaf.js';`,
    ],
    [
      'an import and an export',
      `import { rate as r } from './leaf.js'; export { r };`,
      'r',
      `import { rate as r } from './leaf.js';`,
    ],
    ['a chain', `export * from './inner.js';`, 'vat', `import { rate as vat } from './leaf.js';`],
    [
      'a namespace',
      `export * as all from './leaf.js';`,
      'all',
      `import * as all from './leaf.js';`,
    ],
    [
      'a built-in',
      `export { join } from 'node:path';`,
      'join',
      `import { join } from 'node:path';`,
    ],
  ])('follows %s, and gives the new line', async (_, barrel, name, line) => {
    const cut = await cutOf(
      `import { ${name} } from './high.js'; export const run = () => ${name};`,
      barrel,
      {
        ...leaf,
        'inner.ts': `export { rate as vat } from './leaf.js';`,
      },
    );
    expect(cut).toMatchObject({
      cure: 'import-directly',
      names: [name],
      rewrites: [{ statement: line }],
    });
    expect(cut.text).toContain(line);
  });

  it('writes the line in the style of the file, and marks a type', async () => {
    const cut = await cutOf(
      `import { Id } from "./high"\nexport const run = (id: Id) => id`,
      `export * from './leaf.js';`,
      leaf,
    );
    expect(cut).toMatchObject({
      typeOnly: true,
      rewrites: [{ statement: 'import type { Id } from "./leaf"' }],
    });
  });

  it('is not advised when it would only move the cycle', async () => {
    const cut = await cutOf(
      `import { rate } from './high.js'; export const run = () => rate();`,
      `export * from './leaf.js';`,
      {
        'leaf.ts': `import { base } from './low.js'; export const rate = () => base();`,
      },
    );
    expect(cut.cure).toBe('callback');
  });

  it('is advised for only one of two cuts that would close a cycle together', async () => {
    const cuts = await adviceFor(
      {
        'index.ts': `export * from './a.js'; export * from './b.js';`,
        'a.ts': `import { b } from './index.js'; export const a = () => b();`,
        'b.ts': `import { a } from './index.js'; export const b = () => a();`,
      },
      ['a.ts -> index.ts', 'b.ts -> index.ts'],
    );
    expect(cuts.map(({ cure }) => cure)).toEqual(['import-directly', 'callback']);
  });

  it("stops at another package's published entry", async () => {
    const manifest = (name: string) =>
      JSON.stringify({ name: `@acme/${name}`, exports: './index.ts' });
    const [cut] = await adviceFor(
      {
        'package.json': JSON.stringify({ workspaces: ['*'] }),
        'low/package.json': manifest('low'),
        'low/index.ts': `import { rate } from '@acme/high'; export const run = () => rate;`,
        'high/package.json': manifest('high'),
        'high/index.ts': `export { run } from '@acme/low'; export { rate } from '@acme/tax';`,
        'tax/package.json': manifest('tax'),
        'tax/index.ts': `export * from './rate.js';`,
        'tax/rate.ts': 'export const rate = 1;',
      },
      ['low/index.ts -> high/index.ts'],
    );
    expect(cut.rewrites).toMatchObject([{ statement: `import { rate } from '@acme/tax';` }]);
  });

  it('keeps a re-export that is cut, and sends the files behind the barrel past it', async () => {
    const [cut] = await adviceFor(
      {
        ...leaf,
        'index.ts': `export * from './a.js'; export * from './leaf.js';`,
        'a.ts': `import { rate } from './index.js'; export const b = rate, a = 1; export default 2;`,
      },
      ['index.ts -> a.ts'],
    );
    expect(cut).toMatchObject({
      cure: 'import-directly',
      names: ['a', 'b'],
      rewrites: [{ file: 'a.ts', statement: `import { rate } from './leaf.js';` }],
    });
  });

  it('drops a re-export whose users can do without it', async () => {
    const cut = await cutOf(`export { main } from './high.js'; export function run() {}`, '', {
      'app.ts': `import { main } from './low.js'; main();`,
    });
    expect(cut.rewrites).toEqual([
      { file: 'low.ts', specifier: './high.js', name: 'main' },
      {
        file: 'app.ts',
        specifier: './low.js',
        name: 'main',
        statement: `import { main } from './high.js';`,
      },
    ]);
  });
});

describe('the names of a cut', () => {
  const high = 'export const b = 1, a = 2, c = 3; export default function d() {}';
  it.each([
    [`import * as h from './high.js'; export const run = () => h.b + h['a'];`, ['a', 'b']],
    [`import * as h from './high.js'; export const run = () => Object.keys(h);`, ['*']],
    [`import x, { a as y } from './high.js'; export const run = () => x(y);`, ['a', 'default']],
    [`export const run = async () => (await import('./high.js')).a;`, ['a']],
    [`export async function run() { const { b } = await import('./high.js'); return b; }`, ['b']],
    [`export const run = () => import('./high.js').then((m) => m.c);`, ['c']],
    [`const h = require('./high.js'); export const run = () => h.a;`, ['a']],
    [`import h = require('./high.js'); export const run = () => h.b;`, ['b']],
    [`export type run = typeof import('./high.js').a;`, ['a']],
    [`import './high.js'; export function run() {}`, []],
  ])('are those that %s takes', async (low, names) => {
    expect((await cutOf(low, high)).names).toEqual(names);
  });

  it.each([
    'export function run(a) { return a; }',
    'export function run() { { var a = 1; } return a; }',
    'export function run() { try {} catch ({ a }) { return a; } for (const a of []) a; }',
    'export function run<a>(x: a) { return { a: x.a }; }',
  ])('are unused in %s', async (low) => {
    const cut = await cutOf(`import { a } from './high.js'; ${low}`, high);
    expect(cut.steps).toEqual(['Remove a from the import in low.ts:1.']);
  });

  it.each([
    'export function run() { { const a = 1; } return { a }; }',
    'export function run(x = a) {}',
    'export function run(a: a) {}',
    'export function run(x) { return x[a]; }',
    'export class run { @a() x; }',
    'export class run { [a] = 1; }',
    'export enum run { x = a }',
    'export function run() { let x; ({ x = a } = {}); }',
    'export type run = { [K in keyof a]: 1 };',
  ])('are used in %s', async (low) => {
    expect((await cutOf(`import { a } from './high.js'; ${low}`, high)).text).not.toContain(
      'no code uses',
    );
  });

  it('are used by a JSX element', async () => {
    const files = {
      'a.tsx': `import { B } from './b.js'; export const A = () => <B />;`,
      'b.tsx': `import { A } from './a.js'; export const B = () => <A />;`,
    };
    expect((await adviceFor(files, ['a.tsx -> b.tsx']))[0].reason).toContain('A calls B');
  });
});
