import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seed } from '@mortise/testing';
import { findProjects, isLibrary, shippedFilesOf, workspaceRoot } from '@mortise/workspace';
import { parseSync } from 'oxc-parser';
import { expect, it } from 'vitest';
import { breaksIn, broken, sampleOf } from './mutation/breaks.js';
import { commandOf, testOf, workspaceWith } from './planted.fixture.js';

const source = `const é = 1 + 1;
function pay(sum) { if (sum < 0) throw no; send(sum); }`;

it('empties a function, reverses its decisions and drops its statements, one at a time', () => {
  expect(breaksIn('a.ts', source).map((one) => broken(source, one).split('\n')[1])).toEqual([
    'function pay(sum) {}',
    'function pay(sum) { if (!(sum < 0)) throw no; send(sum); }',
    'function pay(sum) { if (((sum) >= (0))) throw no; send(sum); }',
    'function pay(sum) { if (sum < 0) ; send(sum); }',
    'function pay(sum) { if (sum < 0) throw no; ; }',
  ]);
});

it('draws the same sample from the same seed, and another from another', () => {
  const breaks = breaksIn('a.ts', source);
  expect(sampleOf(breaks.toReversed(), 3, 1)).toEqual(sampleOf(breaks, 5, 1).slice(0, 3));
  expect(sampleOf(breaks, 5, 2)).not.toEqual(sampleOf(breaks, 5, 1));
});

it('makes no syntax error in any library, which every test would seem to notice', () => {
  const files = findProjects().filter(isLibrary).flatMap(shippedFilesOf);
  expect(files.length).toBeGreaterThan(100);
  for (const file of files) {
    const text = readFileSync(join(workspaceRoot, file), 'utf8');
    for (const one of sampleOf(breaksIn(file, text), 5, seed))
      expect(parseSync(file, broken(text, one)).errors, `${file}:${one.line}`).toEqual([]);
  }
});

it('tells a function that is asserted from one that is only run, and changes no file', async () => {
  const index = 'export const asserted = () => 1;\nexport const onlyRun = () => 2;';
  const imports = `import { asserted, onlyRun } from './index.js';`;
  const { run, cwd, edit } = workspaceWith({
    pair: {
      'index.ts': index,
      'pair.test.ts': testOf(imports, 'onlyRun(); expect(asserted()).toBe(1);'),
    },
  });
  const { stdout } = await run(commandOf('mutation', 'pair'));
  expect(stdout).toContain('noticed libs/kernel/pair/src/index.ts:1 emptied: () => 1');
  expect(stdout).toContain('MISSED  libs/kernel/pair/src/index.ts:2 emptied: () => 2');
  expect(stdout).toContain('missed 1 of 2 breaks');
  expect(readFileSync(join(cwd, 'libs/kernel/pair/src/index.ts'), 'utf8')).toBe(index);

  edit('libs/kernel/pair/src/index.ts', index.replace('1', '3'));
  expect(await run(commandOf('mutation', 'pair'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('fail with nothing broken'),
  });
});
