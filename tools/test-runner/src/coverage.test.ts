import { expect, it } from 'vitest';
import { describeFigure, figureOf } from './coverage/figures.js';
import { commandOf, testOf, workspaceWith } from './planted.fixture.js';

const hitsOf = (run, lines) =>
  new Map([['a.ts', { ...Array.from({ length: lines }, (_, line) => (line < run ? 1 : 0)) }]]);

it('asks for nine lines in ten, and never rounds up to them', () => {
  expect(describeFigure(figureOf(hitsOf(9, 10)))).toBe(' 90.0%  9 of 10 lines');
  expect(describeFigure(figureOf(hitsOf(8999, 10_000)))).toMatch(/89\.9%.*below 90%/);
  expect(figureOf(new Map()).isEnough).toBe(false);
});

it('joins missed lines that no line that ran stands between', () => {
  const files = new Map([
    ['b.ts', { 1: 2, 3: 0, 7: 0, 8: 1, 12: 0 }],
    ['a.ts', { 1: 1 }],
  ]);
  expect(figureOf(files)).toMatchObject({ run: 3, lines: 6, missed: ['b.ts: 3-7, 12'] });
});

it("credits a library with no neighbour's tests, and counts its files that nothing loads", async () => {
  const { run } = workspaceWith({
    low: {
      'index.ts': 'export const one = 1;\nexport function two() {\n  return 2;\n}',
      'unloaded.ts': 'export const three = () => 3;',
      'low.test.ts': testOf(`import { one } from './index.js';`, 'expect(one).toBe(1);'),
    },
    high: {
      'index.ts': `import { two } from '@mortise/low';\nexport const four = () => two() * 2;`,
      'high.test.ts': testOf(`import { four } from './index.js';`, 'expect(four()).toBe(4);'),
    },
    untested: { 'index.ts': 'export const five = Date.now() > 0 ? 5 : 0;' },
    listed: { 'index.ts': 'export type Rule = () => void;\nexport const names = ["a"];' },
  });
  const { status, stdout } = await run(commandOf('coverage', 'low', 'high', 'listed'));
  expect(stdout).toMatch(/low +33\.3% {2}1 of 3 lines, below 90%\n.*index.ts: 3\n.*unloaded.ts: 1/);
  expect(stdout).toMatch(/high +100\.0%/);
  expect(stdout).toMatch(/listed +no logic/);
  expect(status).toBe(1);

  expect(await run(commandOf('coverage', 'high', 'listed'))).toMatchObject({ status: 0 });
  expect(await run(commandOf('coverage', 'untested'))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no tests, though it has logic'),
  });
});

it('shows no test file what another left in the source or in Zod, and counts what runs on import', async () => {
  const imports = `import { z } from 'zod';\nimport { seen } from '@mortise/first';`;
  const body = `expect([seen, z.toJSONSchema(z.globalRegistry).schemas]).toEqual([[], {}]);
    seen.push(z.string().meta({ id: 'Left' }));`;
  const test = testOf(imports, body);
  const { run } = workspaceWith({
    first: { 'index.ts': 'export const seen = [1].filter((one) => one > 1);', 'a.test.ts': test },
    // Longer files go first, so these load the other library before its own test does.
    second: {
      'index.ts': 'export type None = never;',
      ...Object.fromEntries([...'abcd'].map((name) => [`${name}.test.ts`, `${test}\n`])),
    },
  });
  expect(await run(commandOf('coverage', 'first', 'second'))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/first +100\.0%/),
  });
});

it('fails when a test fails, whatever it covers', async () => {
  const { run } = workspaceWith({
    wrong: {
      'index.ts': 'export const two = () => 3;',
      'wrong.test.ts': testOf(`import { two } from './index.js';`, 'expect(two()).toBe(2);'),
    },
  });
  expect(await run(commandOf('coverage', 'wrong'))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/wrong +100\.0%/),
  });
});
