import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { writeFiles } from '../../repository.fixture.js';
import { api, findingsIn, read, repositoryWith } from '../api.fixture.js';
import { readApiReports } from '../read-api-reports.js';
import { deriveApi } from './derive.js';

vi.mock('./derive.js', { spy: true });

const REPORT = 'libs/maps/maps.api.md';
const inMaps = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`libs/maps/${name}`, text]));

/** The declarations in the report of a library, on one line. */
async function reportOf(index, others = {}, outside = {}) {
  const root = repositoryWith({ ...inMaps({ 'index.ts': index, ...others }), ...outside });
  const { text } = (await readApiReports(root)).find(({ path }) => path === REPORT);
  return text.split('```ts')[1].replace('```', '').replace(/\s+/g, ' ').trim();
}

describe('a report', () => {
  it('shows the exports, all that they mention and what that takes from elsewhere', async () => {
    const root = repositoryWith(
      inMaps({
        'index.ts': `export { route, type Road } from './route.js';`,
        'route.ts': `import type { URL } from 'node:url';
          interface Stop { name: string; link: URL }
          export interface Road { stops: Stop[] }
          export interface Unpublished { a: 1 }
          export function route<From, To>(from: From, to: To): Road { return { stops: [] }; }`,
      }),
    );
    expect(await api(root)).toEqual({
      code: 0,
      printed: `Wrote ${REPORT}\n1 report is up to date.`,
    });
    expect(read(root, REPORT)).toBe(`# Published API

Written by \`npx mortise-architecture api\`. A change here is a change for every user.

## libs/maps

\`\`\`ts
export {
  type Road,
  route,
};

import { URL } from 'node:url';

interface Road {
    stops: Stop[];
}

function route<From, To>(from: From, to: To): Road;

interface Stop {
    name: string;
    link: URL;
}
\`\`\`
`);
  });

  const shapes = { 'shapes.ts': 'export interface Dot { x: 1 } export const size: number = 1;' };
  it.each([
    [
      'a default function',
      'export default function go(): void {}',
      'export { go as default, }; function go(): void;',
    ],
    [
      'a default class with no name',
      'export default class { a = 1 }',
      'export { _default as default, }; class _default { a: number; }',
    ],
    [
      'a default value',
      'export default { a: 1 };',
      'export { _default as default, }; const _default: { a: number; };',
    ],
    [
      'export *',
      `export * from './shapes.js';`,
      'export { Dot, size, }; interface Dot { x: 1; } const size: number;',
    ],
    ['export * of a package', `export * from 'node:url';`, `export { }; export * from 'node:url';`],
    [
      'export * in a circle',
      `export * from './index.js'; export const a = 1;`,
      'export { a, }; const a = 1;',
    ],
    [
      'export * as',
      `export * as flat from './shapes.js';`,
      'export { flat, }; interface Dot { x: 1; } namespace flat { export { Dot, size, }; } const size: number;',
    ],
    [
      'one name of a whole module',
      `import * as all from './shapes.js'; export type A = all.Dot;`,
      'export { A, }; type A = Dot; interface Dot { x: 1; }',
    ],
    [
      'an import in a type',
      `export type A = import('./shapes.js').Dot;`,
      'export { A, }; type A = Dot; interface Dot { x: 1; }',
    ],
    [
      'a renamed import',
      `import type { Dot as D } from './shapes.js'; export type A = D;`,
      'export { A, }; type A = Dot; interface Dot { x: 1; }',
    ],
    [
      'a base class',
      'class B { b = 1 } export class A extends B { constructor(readonly a: 1) { super(); } }',
      'export { A, }; class A extends B { readonly a: 1; constructor(a: 1); } class B { b: number; }',
    ],
    ['an enum', `export enum E { A, B = 'b' }`, `export { E, }; enum E { A = 0, B = 'b' }`],
    [
      'a namespace',
      'type H = 1; type I = 2; export namespace N { export type I = H; export type J = I; }',
      'export { N, }; type H = 1; namespace N { type I = H; type J = I; }',
    ],
    [
      'overloads in their order',
      'export function f(b: 2): 2; export function f(a: 1): 1; export function f(a) { return a; }',
      'export { f, }; function f(b: 2): 2; function f(a: 1): 1;',
    ],
    [
      'a key that is a symbol',
      'declare const k: unique symbol; export type A = { [k]: 1 };',
      'export { A, }; type A = { [k]: 1; }; const k: unique symbol;',
    ],
    [
      'a global that it adds',
      'export {}; declare global { interface Window { a: 1 } }',
      'export { }; declare global { interface Window { a: 1; } }',
    ],
    [
      'no type that a parameter hides',
      'type T = 1; type U = 2; type K = 3; export type A<T> = T extends (infer U)[] ? { [K in T]: U | K } : 0;',
      'export { A, }; type A<T> = T extends (infer U)[] ? { [K in T]: U | K } : 0;',
    ],
    [
      'two types of one name',
      `import type { Dot as D } from './shapes.js'; export interface Dot { d: D }`,
      'export { Dot, }; interface Dot { d: Dot$2; } interface Dot$2 { x: 1; }',
    ],
  ])('shows %s', async (_, index, expected) => {
    expect(await reportOf(index, shapes)).toBe(expected);
  });

  it('tells a global from a type of the same name', async () => {
    const index = `export * from './own.js'; export type A = Event;`;
    expect(await reportOf(index, { 'own.ts': 'export type Event = 1;' })).toContain(
      'A = globalThis.Event',
    );
  });

  it('follows a tsconfig path within the library, and stops at another library', async () => {
    const paths = { '~/*': ['./libs/maps/*'], '@geo': ['./libs/geo/index.ts'] };
    const index = `export type { Dot } from '~/shapes'; export type { Area } from '@geo';`;
    const outside = {
      'tsconfig.json': JSON.stringify({ compilerOptions: { paths } }),
      'libs/geo/index.ts': 'export type Area = 1;',
    };
    expect(await reportOf(index, shapes, outside)).toBe(
      `export { type Area, type Dot, }; import { Area } from '@geo'; interface Dot { x: 1; }`,
    );
  });

  it('does not repeat a generated file', async () => {
    const index = `export type { A } from './schema.generated.js';`;
    expect(await reportOf(index, { 'schema.generated.ts': 'export type A = 1;' })).toBe(
      `export { type A, }; import { A } from './schema.generated.js';`,
    );
  });

  it('is the same whatever the bodies, comments, quotes and line ends', async () => {
    const texts = await Promise.all(
      [
        `export type A = { a: 'x' | 'y'; b: 1 }; export function f(a: A, b: 1): void {}`,
        `export type A = {\r\n/** One. */\r\na:\r\n// Two.\r\n| "x"\r\n/** Three. */\r\n| "y",\r\nb: 1 };\r\nexport function f(\r\n/** Four. */\r\na: A,\r\nb: 1,\r\n): void { f(a, b); }`,
      ].map(
        async (index) =>
          (await readApiReports(repositoryWith(inMaps({ 'index.ts': index }))))[0].text,
      ),
    );
    expect(texts[1]).toBe(texts[0]);
  });

  it('is made for a package that has only main', async () => {
    const manifest = '{ "name": "@geo/maps", "main": "src/start.ts" }';
    const root = repositoryWith(
      inMaps({ 'package.json': manifest, 'src/start.ts': 'export const a = 1;' }),
    );
    expect((await readApiReports(root))[0].entries).toMatchObject([
      { specifier: '@geo/maps', names: ['a'] },
    ]);
  });

  it('reads JavaScript by the declaration file beside it', async () => {
    const others = { 'old.js': 'export const a = 1;', 'old.d.ts': 'export const a:number' };
    expect(await reportOf(`export { a } from './old.js';`, others)).toBe(
      'export { a, }; const a: number;',
    );
  });
});

describe('the check', () => {
  async function written(files, options) {
    const root = repositoryWith(inMaps(files), options);
    await api(root);
    return root;
  }

  it('asks for a missing report, and shows the lines of a stale one', async () => {
    const root = repositoryWith(inMaps({ 'index.ts': 'export const a = 1;' }));
    expect(await findingsIn(root)).toEqual(['maps has no report of its published API']);
    await api(root);
    expect(await findingsIn(root)).toEqual([]);
    writeFiles(root, inMaps({ 'index.ts': 'export const a = 2;' }));
    expect(await findingsIn(root)).toEqual([
      'The published API of maps differs from its report\n  - const a = 1;\n  + const a = 2;',
    ]);
  });

  it('passes a report that was checked out with CRLF', async () => {
    const root = await written({ 'index.ts': 'export const a = 1;' });
    writeFiles(root, { [REPORT]: read(root, REPORT).replaceAll('\n', '\r\n') });
    expect(await findingsIn(root)).toEqual([]);
  });

  it('fails on the report of an entry that is gone, which the command removes', async () => {
    const root = await written({ 'index.ts': 'export const a = 1;', 'other.ts': '' });
    writeFiles(root, { 'libs/geo/index.ts': '' });
    await api(root);
    rmSync(join(root, 'libs/maps/index.ts'));
    expect(await findingsIn(root)).toEqual([expect.stringContaining('- const a = 1;')]);
    await api(root);
    expect(existsSync(join(root, REPORT))).toBe(false);
  });

  it.each([
    ['a constant', 'export const a = Math.random();'],
    ['a result', 'export function a() { return Math.random(); }'],
    ['a pattern', 'export const { a } = Math;'],
    ['a default export', 'export default Math.random();'],
    ['a constant that a type mentions', 'const b = Math.random(); export type A = typeof b;'],
    ['a property of a function', 'export function a(): void {} a.b = 1;'],
  ])('refuses the inferred type of %s, with its line', async (_, code) => {
    const root = repositoryWith(inMaps({ 'index.ts': `// ${'ü'.repeat(80)}\n${code}\n\n\n` }));
    expect(await findingsIn(root)).toEqual([expect.stringMatching(/^libs\/maps\/index.ts:2: /)]);
    expect((await api(root)).code).toBe(1);
    expect(existsSync(join(root, REPORT))).toBe(false);
  });

  it('allows an inferred type that is not published', async () => {
    const root = await written({
      'index.ts': `export { a } from './inner.js';`,
      'inner.ts': `export const { b } = Math, a: T = 1, c = Math.random(), T = Math.random();
        export const { d } = Math;
        export type T = 1;`,
    });
    expect(await findingsIn(root)).toEqual([]);
    expect(read(root, REPORT)).toContain('const a: T;\n\ntype T = 1;\n```');
  });

  it('says what to do about an entry in JavaScript', async () => {
    const root = repositoryWith(inMaps({ 'index.js': 'export const a = 1;' }));
    expect(await findingsIn(root)).toEqual([
      expect.stringContaining('index.js:1: JavaScript declares no types'),
    ]);
  });

  it('fails when no source stands behind a package’s exports', async () => {
    const manifest = '{ "name": "maps", "exports": "./out/lost.js" }';
    const root = repositoryWith(inMaps({ 'package.json': manifest, 'other.ts': '' }));
    expect(await findingsIn(root)).toEqual([expect.stringContaining('no source file was found')]);
  });

  it('wants a doc comment on each of the library’s own exports, if it is asked to', async () => {
    const index = `export { URL } from 'node:url';
      /** Said. */ export const a = 1;
      // Not a doc comment.
      export const b = 1;
      /** @deprecated */ export const c = 1;`;
    expect(await findingsIn(await written({ 'index.ts': index }))).toEqual([]);
    expect(await findingsIn(await written({ 'index.ts': index }, { docComments: true }))).toEqual(
      ['b', 'c'].map((name) => `maps publishes ${name} with no doc comment, in libs/maps/index.ts`),
    );
  });

  describe('with a warm cache', () => {
    const files = {
      'index.ts': `export type { A } from './a';`,
      'a/index.ts': `import type { B } from '../b'; export type A = B;`,
      'b.ts': 'export type B = 1;',
    };

    it('derives nothing again after an edit that no entry reaches', async () => {
      const root = await written(files);
      writeFiles(root, inMaps({ 'inner.ts': 'export const c = 1;' }));
      deriveApi.mockClear();
      expect(await findingsIn(root)).toEqual([]);
      expect(deriveApi).not.toHaveBeenCalled();
    });

    it.each([
      ['an edit two files away', { 'b.ts': 'export type B = 2;' }],
      ['a new file that takes an import over', { 'a.ts': 'export type A = 2;' }],
    ])('sees %s', async (_, edit) => {
      const root = await written(files);
      writeFiles(root, inMaps(edit));
      expect(await findingsIn(root)).toEqual([expect.stringMatching(/\+ type \w = 2/)]);
    });

    it('does not trust a damaged cache', async () => {
      const root = await written(files);
      const cache = readdirSync(root, { recursive: true }).find((one) =>
        one.endsWith('api-reports.json'),
      );
      writeFiles(root, { [cache]: read(root, cache).replace('B = 1', 'B = 3') });
      expect(await findingsIn(root)).toEqual([]);
    });
  });
});
