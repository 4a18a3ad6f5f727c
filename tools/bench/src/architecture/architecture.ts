import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { copyWorkspace, type WorkspaceCopy } from '@mortise/testing';
import { PRINT_PEAK, peakMegabytes } from '../program.js';
import { printTable } from '../table.js';
import { generateRepository } from './generated.js';
import { compareSearches } from './searches.js';
import { median, runNode, verify } from './timing.js';

const command = resolve(import.meta.dirname, '../../../architecture/src/launcher/command.js');

/** Times the search for cycles beside other tools', the whole check, and the search in large repositories. */
export function architecture(folder: string, rounds: number): void {
  const copy = copyWorkspace({ cwd: join(folder, 'workspace') });
  timeCheck(copy, rounds);
  compareSearches(copy, command, rounds);
  timeGrowth(folder, rounds);
}

function timeCheck(copy: WorkspaceCopy, rounds: number): void {
  const changed = 'libs/commerce/inventory/src/availability.ts';
  const cases: Record<string, (round: number) => void> = {
    'With no cache': () =>
      rmSync(join(copy.cwd, 'node_modules/.cache'), { recursive: true, force: true }),
    'After a change to one file': (round) =>
      copy.edit(changed, (text) => `${text}void ${round};\n`),
    'With nothing changed': () => undefined,
  };
  const times = new Map(Object.keys(cases).map((name) => [name, new Array<number>()]));
  for (let round = 0; round <= rounds; round++) {
    console.error(`Checking, round ${round} of ${rounds}`);
    for (const [name, prepare] of Object.entries(cases)) {
      prepare(round);
      const run = runNode(copy.cwd, [command, 'check']);
      verify(run.status === 0 || run.status === 1, 'the check to give a verdict', run);
      if (round > 0) times.get(name)?.push(run.seconds);
    }
  }
  copy.edit(changed, (text) => `import '@mortise/sale';\n${text}`);
  const planted = runNode(copy.cwd, [command, 'check']);
  verify(
    (planted.stdout + planted.stderr).includes('inventory-knows-no-sale'),
    'the check to see a violation in spite of its cache',
    planted,
  );
  copy.edit(changed, (text) => text.slice(text.indexOf('\n') + 1));
  printTable(
    ['`mortise-architecture check`', 'Seconds'],
    [...times].map(([name, seconds]) => [name, median(seconds)]),
  );
}

function timeGrowth(folder: string, rounds: number): void {
  const rows = [1000, 10_000].map((size) => {
    console.error(`Searching ${size} files`);
    const root = join(folder, String(size));
    generateRepository(root, size);
    const runs = Array.from({ length: rounds }, () => {
      const run = runNode(root, [...PRINT_PEAK, command, 'cycles', '--json']);
      verify(run.status === 0, 'the search to end well', run);
      // This is the shape that `cycles --json` documents.
      const advice = JSON.parse(run.stdout.replace(/peak \d+\n$/, '')) as {
        files: number;
        tangles: { members: string[] }[];
      };
      verify(
        advice.files === size && advice.tangles.length > 0,
        `tangles among ${size} files`,
        run,
      );
      return { ...run, sizes: advice.tangles.map(({ members }) => members.length) };
    });
    const sizes = runs[0]?.sizes ?? [];
    return [
      ...[size, sizes.length, Math.max(...sizes)].map((count) => count.toLocaleString('en')),
      median(runs.map(({ seconds }) => seconds)),
      Math.max(...runs.map(({ stdout }) => peakMegabytes(stdout))),
    ];
  });
  printTable(['Generated files', 'Tangles', 'Files in the largest', 'Seconds', 'Peak MB'], rows);
}
