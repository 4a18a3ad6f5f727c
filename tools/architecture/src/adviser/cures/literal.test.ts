import { describe, expect, it } from 'vitest';
import { readCodebase } from '../../reading/read-codebase.js';
import { makeRepository } from '../../repository.fixture.js';
import { adviseOn } from '../advise.js';
import { adviceFor, byFile, byFolder, cutOf } from './cures.fixture.js';

async function cutsOf(files: Record<string, string>) {
  const tangles = await adviseOn(await readCodebase(makeRepository(files), {}), byFile);
  return tangles.flatMap(({ cut }) => cut);
}

const taking = (names: string) =>
  `import { ${names} } from './high.js'; export const run = () => [${names}];`;

describe('a new import line', () => {
  it('escapes a quote in a file name', async () => {
    const [cut] = await adviceFor(
      {
        'a.ts': `import { q } from './b.js'; export const a = q;`,
        'b.ts': `import { a } from './a.js'; export { q } from '#q'; a();`,
        'package.json': JSON.stringify({ imports: { '#q': "./it's.ts" } }),
        "it's.ts": 'export const q = 1;',
      },
      ['a.ts -> b.ts'],
    );
    expect(cut.text).toContain(String.raw`import { q } from './it\'s.js';`);
  });

  it('gives a namespace a line of its own', async () => {
    const cut = await cutOf(
      taking('q, all'),
      `export { q } from './q.js'; export * as all from './q.js';`,
      { 'q.ts': 'export const q = 1;' },
    );
    expect(cut.text).toContain(`import { q } from './q.js';\nimport * as all from './q.js';`);
  });

  it('goes past a CommonJS barrel', async () => {
    const files = {
      'index.js': `module.exports = { a: require('./a').a, b: require('./b').b };`,
      'a.js': `const { b } = require('./index'); exports.a = () => b();`,
      'b.js': 'exports.b = () => 1;',
    };
    const [cut] = await adviceFor(files, ['a.js -> index.js']);
    expect(cut.text).toContain(`const { b } = require('./b');`);
  });

  it('names a file of another package by an entry that the steps publish', async () => {
    const [cut] = await cutsOf({
      'package.json': '{ "workspaces": ["*"] }',
      'core/package.json': '{ "name": "@x/core", "exports": "./index.ts" }',
      'core/index.ts': `import { RED } from '@x/ui'; export const a = RED, b = 1;`,
      'ui/package.json': '{ "name": "@x/ui", "exports": "./index.ts" }',
      'ui/index.ts': `export * from './color.js'; export * from './view.js';`,
      'ui/color.ts': 'export const RED = 1;',
      'ui/view.ts': `import { a, b } from '@x/core'; export const view = a + b;`,
    });
    expect(cut.moves).toBeUndefined();
    expect(cut.steps).toEqual([
      "Publish ui/color.ts as '@x/ui/color', in the exports of its package.",
      expect.stringContaining(`import { RED } from '@x/ui/color';`),
    ]);
  });

  it('says when its file is made by another cut', async () => {
    const [cut] = await adviceFor(
      {
        'a.ts': `import { id } from './index.js'; export const a = id;`,
        'index.ts': `export * from './high.js'; export * from './a.js';`,
        'high.ts': `import { b } from './b.js'; export const id = 1, main = b;`,
        'b.ts': `import { id } from './high.js'; export const b = id;`,
      },
      ['a.ts -> index.ts', 'b.ts -> high.ts'],
    );
    expect(cut.steps[0]).toBe('First move id to id.ts, as the advice for another cut says.');
  });
});

describe('a move', () => {
  it('does not give a file a second default export', async () => {
    const cut = await cutOf(
      `import limits from './high.js'; export const run = () => limits; export default 1;`,
      'export default { most: 1 };',
    );
    expect(cut.steps).toEqual([
      'Move the default export from high.ts to low.ts.',
      'Declare it there as limits, and not as the default export.',
      'In low.ts:1, stop importing limits, which the file itself then declares.',
    ]);
  });

  it.each(['export { MOST };', 'module.exports = { MOST };'])('mends %s', async (list) => {
    const cut = await cutOf(taking('MOST'), `const MOST = 1; ${list}`);
    expect(cut.steps).toContain('Take MOST out of the exports that high.ts lists.');
  });

  it('mends the cycle behind a barrel, and merges no files', async () => {
    const [cut] = await cutsOf({
      'index.ts': `export * from './button.js'; export * from './theme.js';`,
      'theme.ts': 'export const theme = 1;',
      'button.ts': `import { theme } from './index.js'; import { store } from './store.js'; export type Size = 1; export const button = () => theme + store();`,
      'store.ts': `import type { Size } from './index.js'; export const store = (): Size => 1;`,
    });
    expect(cut.moves).toEqual([{ file: 'button.ts', name: 'Size', to: 'size.ts' }]);
    expect(cut.steps.join()).toContain(`import { theme } from './theme.js';`);
    expect(cut.steps).toContain('Import what moved from its new place in index.ts too.');
  });
});

describe('a base class that knows its subclasses', () => {
  const subclass = (name: string) =>
    `import { Shape } from './shape.js'; export class ${name} extends Shape {}`;
  const shapes = {
    'circle.ts': subclass('Circle'),
    'square.ts': subclass('Square'),
    'shape.ts': `import { Circle } from './circle.js'; import { Square } from './square.js';
      export class Shape { static make(round) { return round ? new Circle() : new Square(); } }`,
  };

  it('loses its factory once, to one file', async () => {
    expect((await cutsOf(shapes)).map(({ from, steps }) => [from, ...steps])).toEqual([
      ['shape.ts', expect.stringContaining('export it from make-shape.ts')],
      ['shape.ts', 'Make that move, and take the import along to make-shape.ts.'],
    ]);
  });

  it('does not take down the imports of a member that stays behind', async () => {
    const [, cut] = await adviceFor(shapes, ['circle.ts -> shape.ts', 'shape.ts -> square.ts']);
    expect(cut.text).not.toContain('take the import along');
    expect(cut.rewrites).toMatchObject([
      { file: 'square.ts', statement: `import { Shape } from './shape-base.js';` },
    ]);
  });

  it('lets a subclass answer in place of instanceof', async () => {
    const [cut] = await cutsOf({
      'circle.ts': subclass('Circle'),
      'shape.ts': `import { Circle } from './circle.js'; export class Shape { rolls() { return this instanceof Circle; } }`,
    });
    expect(cut.steps[0]).toBe(
      'Give Shape a method isCircle() that returns false, and override it in Circle to return true.',
    );
  });
});

describe("a callback's interface", () => {
  it.each([
    ['export function go() { run(); }', 'go(): void;'],
    ['export async function go() { run(); }', 'go(): Promise<void>;'],
    ['export const go = () => run();', 'go(): unknown;'],
  ])('has a return type for %s', async (high, line) => {
    const cut = await cutOf(`import { go } from './high.js'; export const run = () => go();`, high);
    expect(cut.text).toContain(line);
    expect(cut.text.includes('in place of unknown')).toBe(line.includes('unknown'));
  });

  it('does not make a field optional for having a default', async () => {
    const cut = await cutOf(
      `import { Cache } from './high.js'; export const run = (cache: Cache) => cache.size;`,
      'export class Cache { constructor(public size: number = 1) {} }',
    );
    expect(cut.text).toContain('  size: number;');
  });

  it('cannot be handed to an instance that the lower file makes', async () => {
    const cut = await cutOf(
      `import { tell } from './high.js'; class Db { save() { tell(); } } export const run = new Db();`,
      'export const tell = () => run;',
    );
    expect(cut.text).toContain('Keep one HighPort there, with a function to set it');
  });
});

it('counts only the members of a namespace that are used', async () => {
  const [cut] = await cutsOf({
    'a.ts': `import { x, y } from './b.js'; export const one = 1, sum = x + y;`,
    'b.ts': `import * as a from './a.js'; export const x = a.one, y = 2;`,
  });
  expect(cut.names).toEqual(['one']);
});

it('doubts a cut that is far heavier than its way back', async () => {
  const users = Array.from({ length: 9 }, (_, index) => [
    `app/f${index}.ts`,
    `import { id } from '../lib/id.js'; export const f = () => id;`,
  ]);
  const lib = `import { f } from '../app/f0.js'; export const id = 1, stray = f;`;
  const files = { ...Object.fromEntries(users), 'lib/id.ts': lib };
  const [cut] = await adviceFor(files, ['app -> lib'], byFolder);
  expect(cut.reason).toMatch(
    /^9 imports make this arrow.*the way back instead, in lib\/id\.ts:1\./,
  );
});
