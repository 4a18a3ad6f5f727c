import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { Advice } from '../adviser/advice.js';
import { adviseOn } from '../adviser/advise.js';
import { readCodebase } from '../reading/read-codebase.js';
import { makeRepository } from '../repository.fixture.js';
import { run } from './cycles.js';

afterEach(() => vi.restoreAllMocks());

type Files = Record<string, string>;

async function cycles(root: string, ...args: string[]) {
  const log = vi
    .spyOn(console, 'log')
    .mockImplementation(() => {})
    .mockClear();
  const code = await run([root, ...args]);
  return { code, text: log.mock.calls.join('\n') };
}

async function advice(files: Files, ...args: string[]): Promise<Advice> {
  return JSON.parse((await cycles(makeRepository(files), '--json', ...args)).text);
}

async function membersOf(files: Files, ...args: string[]) {
  return (await advice(files, ...args)).tangles.map(({ members }) => members);
}

async function cutsOf(files: Files, ...args: string[]) {
  const { tangles } = await advice(files, ...args);
  return tangles.flatMap(({ cut }) => cut.map(({ from, to }) => `${from} -> ${to}`));
}

async function pageOf(files: Files): Promise<string> {
  const root = makeRepository(files);
  await cycles(root, '--html', join(root, 'out/cycles.html'));
  return readFileSync(join(root, 'out/cycles.html'), 'utf8');
}

const uses = (path: string) =>
  `import { x as other } from '${path}';\nexport const x = () => other;`;
const pair = { 'a.ts': uses('./b.js'), 'b.ts': uses('./a.js') };
const typed = { ...pair, 'b.ts': "import type { x as A } from './a.js';\nexport let x: typeof A;" };

/** Each file imports both of its neighbours. */
function chainOf(length: number): Files {
  const files = Array.from({ length }, (_, index) => {
    const near = [index - 1, index + 1].filter((other) => other >= 0 && other < length);
    return [`src/f${index}.ts`, near.map((other) => `import './f${other}.js';`).join('\n')];
  });
  return Object.fromEntries(files);
}

describe('members', () => {
  it('are files by default, and types count', async () => {
    expect(await advice({ ...typed, 'c.ts': uses('./a.js') })).toMatchObject({
      files: 3,
      tangles: [
        {
          members: ['a.ts', 'b.ts'],
          isMinimal: true,
          cut: [{ from: 'b.ts', to: 'a.ts', names: ['x'], typeOnly: true }],
        },
      ],
    });
    expect(await membersOf(typed, '--no-types')).toEqual([]);
  });

  it('may be a file that imports itself, but not a folder that does', async () => {
    const files = { 'lib/a.ts': "import * as self from './a.js';\nexport const x = () => self;" };
    expect((await advice(files)).tangles).toMatchObject([
      {
        members: ['lib/a.ts'],
        cut: [{ from: 'lib/a.ts', to: 'lib/a.ts', cure: 'import-directly' }],
      },
    ]);
    expect(await pageOf(files)).toContain('imports itself');
    expect(await membersOf(files, '--by', 'folder')).toEqual([]);
  });

  it("are each file's own folder, or the one at a given depth", async () => {
    const files = {
      'main.ts': uses('./a/in/one.js'),
      'end.ts': 'export const x = 1;',
      'a/in/one.ts': 'export const x = 1;',
      'a/out/two.ts': uses('../../end.js'),
    };
    expect(await membersOf(files, '--by', 'folder')).toEqual([]);
    expect(await membersOf(files, '--by', 'folder', '--depth', '1')).toEqual([['.', 'a']]);
  });

  it("are packages' folders", async () => {
    const files = {
      'package.json': '{ "workspaces": ["libs/*"] }',
      'libs/a/package.json': '{ "name": "@acme/a", "main": "src/index.ts" }',
      'libs/a/src/index.ts': 'export const x = 1;',
      'libs/a/src/deep/use.ts': uses('@acme/b'),
      'libs/b/package.json': '{ "name": "@acme/b", "main": "src/index.ts" }',
      'libs/b/src/index.ts': uses('@acme/a'),
    };
    expect(await membersOf(files)).toEqual([]);
    expect(await membersOf(files, '--by', 'package')).toEqual([['libs/a', 'libs/b']]);
  });

  it('leave out tests and ignored files on request', async () => {
    const files = {
      'a/a.ts': uses('../b/b.test.js'),
      'b/b.ts': uses('../a/a.js'),
      'b/b.test.ts': 'export const x = 1;',
    };
    expect(await membersOf(files, '--by', 'folder')).toEqual([['a', 'b']]);
    expect(await membersOf(files, '--by', 'folder', '--no-tests')).toEqual([]);
    expect(await membersOf(files, '--by', 'folder', '--ignore', '**/*.test.ts')).toEqual([]);
  });
});

describe('of two cuts of one size', () => {
  const declarations = '\nexport class P {}\nexport class Q {}\nexport class R {}';
  it.each([
    ['types go before values', "import type { P, Q, R } from '@';", "import { P } from '@';"],
    [
      'few names go before many',
      "import { P } from '@';\nimport { Q } from '@';",
      "import { P, Q, R } from '@';",
    ],
    [
      'a namespace counts as many names',
      "import { P, Q, R } from '@';",
      "import * as all from '@';",
    ],
    [
      'few statements go before many',
      "import { P, Q } from '@';",
      "import { P } from '@';\nimport { Q } from '@';",
    ],
    ['an import goes before a re-export', "import { P } from '@';", "export { P as S } from '@';"],
  ])('%s', async (_, cheap, dear) => {
    const file = (text: string, other: string) =>
      text
        .replace(/(?<=import [^;]*)\b([PQR])\b/g, '$1 as Other$1')
        .replaceAll('@', `./${other}.js`) + declarations;
    expect(await cutsOf({ 'a.ts': file(cheap, 'b'), 'b.ts': file(dear, 'a') })).toEqual([
      'a.ts -> b.ts',
    ]);
    expect(await cutsOf({ 'a.ts': file(dear, 'b'), 'b.ts': file(cheap, 'a') })).toEqual([
      'b.ts -> a.ts',
    ]);
  });

  it('a name that is only used as a type counts as one, with or without `type`', async () => {
    const user = (other: string) => `import { Q } from './${other}.js';\nexport class P { q?: Q }`;
    const maker = (other: string) =>
      `import { P } from './${other}.js';\nexport class Q { p = new P() }`;
    expect(await cutsOf({ 'a.ts': user('b'), 'b.ts': maker('a') })).toEqual(['a.ts -> b.ts']);
    expect(await cutsOf({ 'a.ts': maker('b'), 'b.ts': user('a') })).toEqual(['b.ts -> a.ts']);
  });

  it('an import that can go straight to the declaration goes before one that cannot', async () => {
    const low = { 'low.ts': 'export const low = 1;' };
    const inner = (other: string) => `import { low } from './${other}.js';\nexport const x = low;`;
    const outer = (other: string) => `${uses(`./${other}.js`)}\nexport { low } from './low.js';`;
    expect(await cutsOf({ ...low, 'a.ts': inner('b'), 'b.ts': outer('a') })).toEqual([
      'a.ts -> b.ts',
    ]);
    expect(await cutsOf({ ...low, 'a.ts': outer('b'), 'b.ts': inner('a') })).toEqual([
      'b.ts -> a.ts',
    ]);
  });

  it('the same is chosen whatever the order of the files', async () => {
    const codebase = await readCodebase(makeRepository(chainOf(20)));
    const files = codebase.files
      .toReversed()
      .map((file) => ({ ...file, imports: file.imports.toReversed() }));
    expect(await adviseOn({ ...codebase, files }, (path) => path)).toEqual(
      await adviseOn(codebase, (path) => path),
    );
  });
});

describe('the command', () => {
  it('says where the import is, which cycle it closes and what to do, and writes nothing', async () => {
    const root = makeRepository({ ...typed, 'a.ts': uses('./c.js'), 'c.ts': uses('./b.js') });
    const { code, text } = await cycles(root);
    expect(code).toBe(0);
    expect(text).toContain('A tangle of 3 files and 3 arrows. Cut 1: the fewest possible.');
    expect(text).toContain("Cut b.ts -> a.ts (types only: x)\n    b.ts:1 imports './a.js'");
    expect(text).toMatch(/Cycle: b.ts -> a.ts -> c.ts -> b.ts\n +Cure: .+\n +1\. /);
    expect(readdirSync(root).sort()).toEqual(['a.ts', 'b.ts', 'c.ts']);
  });

  it('summarises a long tangle, unless asked for all', async () => {
    const root = makeRepository(chainOf(30));
    const [short, all] = [(await cycles(root)).text, (await cycles(root, '--all')).text];
    expect(short).toContain('src/ (30)');
    expect(short).toContain('And 9 more cuts.');
    expect([short, all].map((text) => text.match(/^ +Cut src/gm)?.length)).toEqual([20, 29]);
  });

  it('fails on a cycle only when asked to', async () => {
    expect((await cycles(makeRepository(pair), '--fail')).code).toBe(1);
    expect(await cycles(makeRepository({ 'a.ts': '' }), '--fail')).toEqual({
      code: 0,
      text: 'Read 1 file. No cycles between files.',
    });
  });

  it.each([
    [['--by', 'class'], '--by takes file, folder or package, not "class"'],
    [['--depth', '2'], 'only with --by folder'],
    [['--by', 'folder', '--depth', '0'], 'whole number from 1 up'],
    [['--by', 'package'], 'no package.json or project.json'],
    [['--ignore', ''], 'needs a glob'],
    [['--ignore', '*.ts'], 'no TypeScript or JavaScript file'],
    [['--html', ''], 'ends in .html'],
    [['other'], 'Name one folder'],
  ])('refuses %j', async (args, message) => {
    await expect(cycles(makeRepository(pair), ...args)).rejects.toThrow(message);
  });
});

describe('the page', () => {
  it.each([3, 60])('draws %i files, and links each cut to its advice', async (length) => {
    const page = await pageOf(chainOf(length));
    const all = (pattern: RegExp) => [...page.matchAll(pattern)].map((match) => match[1]).sort();
    expect(all(/<g class="(box|rung)"/g)).toEqual(Array(length).fill(length < 10 ? 'box' : 'rung'));
    expect(all(/<path class="(kept)"/g)).toHaveLength(length - 1);
    expect(all(/<article id="(.+?)"/g)).toHaveLength(length - 1);
    expect(all(/<a class="cut" href="#(.+?)"/g)).toEqual(all(/<article id="(.+?)"/g));
    expect(page).not.toMatch(/<script|<link|src=|https?:|NaN|undefined/);
  });

  it('draws first the few members of a long tangle that a cut touches', async () => {
    const ring = Array.from({ length: 50 }, (_, at) => [
      `f${at}.ts`,
      uses(`./f${(at + 1) % 50}.js`),
    ]);
    const [whole, part] = (await pageOf(Object.fromEntries(ring))).split('</details>');
    expect([whole, part].map((text) => text.match(/<g class="rung"/g)?.length)).toEqual([50, 2]);
  });

  it('keeps names as text', async () => {
    const page = await pageOf({
      'a.ts': uses('./<img> & b.js'),
      '<img> & b.ts': uses('./a.js'),
    });
    expect(page).toContain('&#60;img&#62; &#38; b.ts');
    expect(page).not.toContain('<img');
  });
});

it('lists 20 tangles, unless asked for all', async () => {
  const files = Array.from({ length: 22 }, (_, index) =>
    Object.entries(pair).map(([name, text]) => [`${index}/${name}`, text]),
  );
  const root = makeRepository(Object.fromEntries(files.flat()));
  const { text } = await cycles(root);
  expect(text.match(/A tangle of/g)).toHaveLength(20);
  expect(text).toContain('And 2 more tangles.');
  expect((await cycles(root, '--all')).text.match(/A tangle of/g)).toHaveLength(22);
});

it('says how to leave out a file that does not parse', async () => {
  const root = makeRepository({ ...pair, 'draft.ts': 'const = ;' });
  await expect(cycles(root)).rejects.toThrow(/draft\.ts:1 does not parse.*--ignore/);
  expect((await cycles(root, '--ignore', 'draft.ts')).code).toBe(0);
});

it('can cut the fewest statements in place of the fewest arrows, and says when that may help', async () => {
  const users = ['a', 'b', 'c', 'd'].map((name) => [`app/${name}.ts`, `import '../core/x.js';`]);
  const files = {
    ...Object.fromEntries(users),
    'app/top.ts': '',
    'core/x.ts': `import '../app/top.js'; import '../log/y.js';`,
    'log/y.ts': `import '../app/top.js';`,
  };
  const cutBy = async (fewest: string) =>
    (await advice(files, '--by', 'folder', '--fewest', fewest)).tangles[0].cut.map(
      ({ from }) => from,
    );
  expect([await cutBy('arrows'), (await cutBy('statements')).length]).toEqual([['app'], 2]);
  expect((await cycles(makeRepository(files), '--by', 'folder')).text).toContain(
    'touch 4 import statements',
  );
  await expect(cutBy('names')).rejects.toThrow('--fewest takes arrows or statements');
});

it.each([
  `import "./it's.js";`,
  `run(); import "./it's.js";`,
  `/** @type {import("./it's.js").A} */ let a;`,
  `/** @import { A } from "./it's.js" */`,
  `/// <reference path="./it's.ts" />`,
])('sees a cycle through a name with a quote in it: %s', async (line) => {
  expect(await membersOf({ 'a.ts': line, "it's.ts": `import './a.js';` })).toEqual([
    ['a.ts', "it's.ts"],
  ]);
});
