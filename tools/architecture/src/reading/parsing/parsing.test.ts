import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCodebase } from '../read-codebase.js';
import { repositoryOf, targetsIn } from '../reading.fixture.js';
import { parseFile, parseFileSync } from './parse-file.js';

/** Each mention as its form, `type` if it takes only types, and its names. */
async function mentionsIn(text: string, path = 'a.ts'): Promise<string> {
  const { mentions } = await parseFile(path, text, []);
  expect(mentions.map(({ specifier }) => specifier)).toEqual(mentions.map(() => 'x'));
  return mentions
    .map(({ form, typeOnly, names }) =>
      [
        form,
        ...(typeOnly ? ['type'] : []),
        ...names.map(({ name, as }) => (as && as !== name ? `${name}>${as}` : name)),
      ].join(' '),
    )
    .join('; ');
}

const forms = [
  [`import 'x';`, 'import'],
  [`import a, { b as c, type D } from "x";`, 'import default>a b>c D'],
  [`import * as a from 'x';`, 'import *>a'],
  [`import type { A } from 'x';`, 'import type A'],
  [`import type {} from 'x';`, 'import type'],
  [`import type from 'x';`, 'import default>type'],
  [`import { type as } from 'x';`, 'import type as'],
  [`import { type as as } from 'x';`, 'import type>as'],
  [`import{/* b, */é,'a b' as c}from'\\x78';`, 'import é a b>c'],
  [`import a from 'x' with { type: 'json' };`, 'import default>a'],
  [`run(); import a from 'x'; export { a };`, 'import default>a'],
  [`export * from 'x';`, 're-export *'],
  [`run(); export * as a from 'x';`, 're-export *>a'],
  [`export type { A as B } from 'x';`, 're-export type A>B'],
  [`run(); export { default } from /* c */ 'x';`, 're-export default'],
  [`export {} from 'x';`, 're-export'],
  [`import a = require('x');`, 'require *>a'],
  [`import type a = require('x');`, 'require type *>a'],
  ['await import(`x`);', 'dynamic'],
  [`const { a, b: c } = await import(/* c */ 'x');`, 'dynamic a b>c'],
  [`(await import('x')).a;`, 'dynamic a'],
  [`import('x').then(({ a }) => a);`, 'dynamic a'],
  [`lazy(() => import('x'));`, 'dynamic *'],
  [`const { a, ...b } = require('x');`, 'require a *'],
  [`const a = (require as Load)('x').b;`, 'require b'],
  [`require.resolve('x'); import.meta.resolve('x');`, 'require; require'],
  [`const load = createRequire(url); load('x');`, 'require'],
  [
    `type A = import('x').B.C; type D = typeof import('x');`,
    'import-type type B; import-type type *',
  ],
  [`/** @param {{ a: Map<1, import('x').A> }} a See import('y'). */`, 'jsdoc type A'],
  [`/** @type import('x').A */`, 'jsdoc type A'],
  [
    `/**\n * @import {\n *   A as B,\n * } from 'x'\n * @import C from 'x'\n */`,
    'jsdoc type A>B; jsdoc type default>C',
  ],
  [`export {}; declare module 'x' { interface A {} }`, 'augmentation type'],
  [
    `declare module '*.css' { import { A } from 'x'; export * from 'x'; }`,
    'import type A; re-export type *',
  ],
  [`vi.mock('x'); jest.doMock('x', () => 1).unmock('x');`, 'mock; mock; mock'],
  [`const { a } = await vi.importActual<A>('x'); jest.requireActual('x').b;`, 'mock a; mock b'],
  [`// import 'y'; require('y')\n/* @type {import('y')} */`, ''],
  ["run(\"import 'y'\", `\nimport 'y';\nrequire('y')`, /import('y')/);", ''],
  [`/** Use import('y').\n * @example { import('y') }\n */`, ''],
  ["import(`y${a}`); require(a); a.require('y'); server.mock('y');", ''],
] as const;

describe('parsing', () => {
  it.each(forms)('reads %s', async (text, expected) => {
    expect(await mentionsIn(text)).toBe(expected);
  });

  it('gives the same by the quick ways as from the tree', async () => {
    const parts = [
      ...forms.map(([text]) => text),
      'export const é = "😀";',
      'export type T = 1;',
      '// An import is prose.',
      '{ let a; }',
    ];
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...parts), { maxLength: 5 }), async (chosen) => {
        const text = chosen.join('\n');
        expect({ ...(await parseFile('a.ts', text, [])) }).toEqual(parseFileSync('a.ts', text));
      }),
      { numRuns: 300 },
    );
  });

  it('refuses a text that is cut off wherever the full parser does', async () => {
    const whole =
      "import { a } from 'x';\n@b export class C { d = `${1}`; }\nif (a) l: for (;;) { /* c */ }\nexport default a;\nexport const e = (f) => f;\nnamespace N { }\ndeclare const g: 1; }";
    for (let length = 0; length <= whole.length; length++) {
      const text = whole.slice(0, length);
      const passes = (parse: () => unknown) =>
        Promise.resolve()
          .then(parse)
          .then(
            () => true,
            () => false,
          );
      expect(await passes(() => parseFile('a.ts', text, [])), text).toBe(
        await passes(() => parseFileSync('a.ts', text)),
      );
    }
  });

  it.each([
    ['a.ts', `@A() class B { constructor(@C() private d: D) {} } module E {} <F>g;`],
    [
      'a.d.ts',
      `declare module A { var b = 1; function c(d = 2); } export = A; export as namespace A;`,
    ],
    ['a.js', `const a = <p>It's import 'y'</p>;`],
    ['a.js', `#!/usr/bin/env node\nwith (a) { var await = 010; }\nreturn;`],
    ['a.js', `for await (const a of b);`],
  ])('accepts %s with %s', async (path, text) => {
    expect(await mentionsIn(`${text}\nrequire('x');`, path)).toBe('require');
    expect(await mentionsIn(text, path)).toBe('');
  });

  it('lists each export once, with its line', async () => {
    const text = `import { a } from 'x';\nexport { a as b };\nexport interface C {}\nexport const C = 1;\nexport declare const d: 1;\nexport type E = 1;\nexport default 1;\nnamespace N { export const f = 1; }`;
    expect((await parseFile('a.ts', text, [])).exports.map(Object.values)).toEqual([
      ['b', 2, false],
      ['C', 3, false],
      ['d', 5, false],
      ['E', 6, true],
      ['default', 7, false],
    ]);
  });

  it('follows references before the first statement', async () => {
    const text = `/// <reference path="b.d.ts" />\n/// <reference types='node' />\n/// <reference lib="dom" />\nrun();\n/// <reference path="c.ts" />`;
    const codebase = await readCodebase(repositoryOf({ 'a.ts': text, 'b.d.ts': '' }));
    expect(targetsIn(codebase, 'a.ts')).toEqual({
      './b.d.ts': 'b.d.ts',
      node: 'missing @types/node',
    });
  });

  it('takes `declare module` for an import only where the file is a module', async () => {
    const text = `declare module 'x' {}`;
    const { files } = await readCodebase(
      repositoryOf({
        'a.ts': text,
        'm/package.json': { type: 'module' },
        'm/a.ts': text,
        'm/b.d.ts': text,
      }),
    );
    expect(files.filter(({ imports }) => imports.length > 0).map(({ path }) => path)).toEqual([
      'm/a.ts',
    ]);
  });
});
