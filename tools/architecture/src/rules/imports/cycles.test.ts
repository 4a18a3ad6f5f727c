import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findingsIn, layer, library, violationsIn, workspace } from './judging.fixture.js';

it('finds a cycle of libraries in which no file is in one, and advises on one arrow', async () => {
  const violations = await violationsIn({
    ...workspace,
    ...library('north', ['south']),
    ...library('south', ['north']),
    'packages/north/src/index.ts': 'export interface Pole {}',
    'packages/north/src/deep/a.ts': `import { ice } from '@acme/south'; ice();`,
    'packages/south/src/index.ts': 'export function ice() {}',
    'packages/south/src/b.ts': `import type { Pole } from '@acme/north'; export type B = Pole;`,
  });
  expect(violations).toMatchObject([
    {
      rule: 'no-library-cycles',
      subject: 'north -> south',
      finding: `north -> south -> north\n  packages/north/src/deep/a.ts imports '@acme/south'`,
      tangle: { folded: true },
    },
    {
      file: 'packages/south/src/b.ts',
      finding: expect.stringMatching(
        /^north -> south -> north\n.*deep\/a.ts:1 imports.*\nCut south -> north[^]*Pole[^]*Cure/,
      ),
      tangle: { id: violations[0]?.tangle?.id, folded: false },
    },
  ]);
});

it('does not report a cycle of libraries again as one of files', async () => {
  const files = { ...workspace, ...library('a', ['b']), ...library('b', ['a']) };
  expect(new Set(await findingsIn(files))).toEqual(new Set(['no-library-cycles: a -> b -> a']));
});

it.each([
  ['a', 'b'],
  ['b', 'a'],
])('advises to cut the arrow that the layers refuse: %s -> %s', async (low, high) => {
  const violations = await violationsIn(
    { ...workspace, ...library('a', ['b']), ...library('b', ['a']) },
    { layers: { low: layer([`packages/${low}`]), high: layer([`packages/${high}`], low) } },
  );
  expect(violations.filter(({ tangle }) => tangle?.folded === false)).toMatchObject([
    { subject: `${low} -> ${high}` },
  ]);
});

const layers = { all: layer(['src']) };

it('finds a cycle of types between files, unless the rule is off', async () => {
  const files = {
    'src/hen.ts': `import type { Egg } from './egg.js'; export type Hen = [Egg];`,
    'src/egg.ts': `import type { Hen } from './hen.js'; export type Egg = [Hen];`,
  };
  expect(await findingsIn(files, { layers })).toContain(
    'no-file-cycles: src/egg.ts -> src/hen.ts -> src/egg.ts',
  );
  expect(await findingsIn(files, { layers, rules: { fileCycles: false } })).toEqual([]);
});

it('makes no new subject when an import goes, and one when an import closes or joins a cycle', async () => {
  const nodes = [0, 1, 2, 3];
  const pairs = nodes.flatMap((a) => nodes.filter((b) => a !== b).map((b) => [a, b] as const));
  type Pairs = typeof pairs;
  const subjectsOf = async (arrows: Pairs) => {
    const textOf = (node: number) =>
      arrows.flatMap(([a, b]) => (a === node ? `import './${b}.js';` : [])).join('\n');
    const files = Object.fromEntries(nodes.map((node) => [`src/${node}.ts`, textOf(node)]));
    return (await violationsIn(files, { layers })).map(({ subject }) => subject);
  };
  const reachedFrom = (start: number, arrows: Pairs) => {
    const reached = new Set([start]);
    for (const node of reached) for (const [a, b] of arrows) if (a === node) reached.add(b);
    return reached;
  };

  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(pairs, { minLength: 1 }), async (arrows) => {
      const [[from, to] = [0, 0], ...rest] = arrows;
      const [before, after] = [await subjectsOf(rest), await subjectsOf(arrows)];
      expect(after).toEqual(expect.arrayContaining(before));
      expect(after.length > before.length).toBe(reachedFrom(to, rest).has(from));
    }),
    { numRuns: 20 },
  );
});
