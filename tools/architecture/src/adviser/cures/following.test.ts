import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCodebase } from '../../reading/read-codebase.js';
import { makeRepository } from '../../repository.fixture.js';
import { adviseOn } from '../advise.js';
import { byFile, byFolder } from './cures.fixture.js';

/** A made-up function: its file, and for each function that it calls, the file that it takes it from. */
interface Declared {
  name: string;
  file: string;
  calls: { name: string; through: string }[];
}

const FILES = ['a/one.ts', 'a/two.ts', 'b/three.ts', 'b/four.ts', 'c/five.ts'];
const BARREL = 'all/index.ts';

/** Each function calls only earlier ones, so that every cycle is one of files and not of functions. */
const programs = fc
  .array(
    fc.record({
      file: fc.constantFrom(...FILES),
      calls: fc.array(fc.record({ callee: fc.nat(), viaBarrel: fc.boolean() }), { maxLength: 2 }),
    }),
    { minLength: 6, maxLength: 12 },
  )
  .map((drawn) =>
    drawn.map(({ file, calls }, index): Declared => {
      const callees = new Map(
        index === 0 ? [] : calls.map(({ callee, viaBarrel }) => [callee % index, viaBarrel]),
      );
      return {
        name: `f${index}`,
        file,
        calls: [...callees].map(([callee, viaBarrel]) => {
          const home = drawn[callee].file;
          // One file takes one name in only one way.
          const isFirst = !drawn
            .slice(0, index)
            .some(
              (each, at) =>
                at > 0 &&
                each.file === file &&
                each.calls.some((call) => call.callee % at === callee),
            );
          return {
            name: `f${callee}`,
            through: !isFirst ? '' : viaBarrel && home !== file ? BARREL : home,
          };
        }),
      };
    }),
  );

function write(program: readonly Declared[], published: ReadonlySet<string>) {
  const homeOf = (name: string) => program.find((each) => each.name === name)?.file ?? '';
  const path = (from: string, to: string) =>
    `./${posix.relative(posix.dirname(from), to).replace(/ts$/, 'js')}`;
  const files: Record<string, string> = {
    [BARREL]: [...published]
      .map((name) => `export { ${name} } from '${path(BARREL, homeOf(name))}';\n`)
      .join(''),
  };
  const imported = new Set<string>();
  for (const { name, file, calls } of program) {
    files[file] ??= '';
    for (const call of calls) {
      const source = call.through === BARREL ? BARREL : homeOf(call.name);
      if (homeOf(call.name) === file || imported.has(file + call.name)) continue;
      imported.add(file + call.name);
      files[file] += `import { ${call.name} } from '${path(file, source)}';\n`;
    }
    files[file] +=
      `export function ${name}() { return [${calls.map((call) => `${call.name}()`).join()}]; }\n`;
  }
  return files;
}

it.each([
  ['file', byFile],
  ['folder', byFolder],
])(
  'leaves no cycle by %s once its moves and import lines are applied',
  async (_, memberOf) => {
    const tanglesOf = async (files: Record<string, string>) =>
      adviseOn(await readCodebase(makeRepository(files), {}), memberOf);
    const followed: string[] = [];
    await fc.assert(
      fc.asyncProperty(programs, async (drawn) => {
        const program = structuredClone(drawn);
        const published = new Set(
          program.flatMap(({ calls }) =>
            calls.filter(({ through }) => through === BARREL).map(({ name }) => name),
          ),
        );
        const cuts = (await tanglesOf(write(program, published))).flatMap(({ cut }) => cut);
        // An interface is for a person to write, and so is the parting of a barrel from its neighbours.
        if (
          cuts.some(
            ({ cure, reason }) => cure === 'callback' || reason.includes('The barrel belongs'),
          )
        )
          return;
        for (const { file, name, statement } of cuts.flatMap(({ rewrites = [] }) => rewrites)) {
          if (file === BARREL && statement === undefined) published.delete(name);
          for (const each of program.filter((declared) => declared.file === file))
            for (const call of each.calls) if (call.name === name) call.through = '';
        }
        const moves = cuts.flatMap(({ moves = [] }) => moves);
        expect(new Set(moves.map(({ name }) => name)).size).toBe(moves.length);
        for (const each of program) {
          const move = moves.find(({ name }) => name === each.name);
          if (move)
            Object.assign(each, {
              file: move.to,
              calls: each.calls.map(({ name }) => ({ name, through: '' })),
            });
        }
        expect(await tanglesOf(write(program, published))).toEqual([]);
        followed.push(...cuts.map(({ cure }) => cure));
      }),
      { seed: 13, numRuns: 40 },
    );
    expect(followed).toEqual(expect.arrayContaining(['import-directly', 'demotion']));
  },
  60_000,
);
