import { join } from 'node:path';
import type { WorkspaceCopy } from '@mortise/testing';
import { installOnDemand } from '../on-demand.js';
import { printTable } from '../table.js';
import { median, runNode, verify } from './timing.js';

const REV_DEP = '2.19.1';
const MADGE = '8.0.0';
const FOLDERS = ['libs', 'apps', 'tools'];
const PLANTED = ['planted-hen', 'planted-egg'] as const;

/** A tool's search for cycles between files. */
interface Search {
  readonly name: string;
  readonly args: readonly string[];
  /** Counts the files that it read, given the output of its search. */
  files(output: string): number;
}

/** Times each tool in turn on a copy of the workspace, in which each must find a planted cycle. */
export function compareSearches(copy: WorkspaceCopy, command: string, rounds: number): void {
  const [hen, egg] = PLANTED;
  copy.edit(
    `libs/kernel/money/src/${hen}.ts`,
    `import { egg } from './${egg}.js';\nexport const hen = () => egg;\n`,
  );
  copy.edit(
    `libs/kernel/money/src/${egg}.ts`,
    `import { hen } from './${hen}.js';\nexport const egg = () => hen;\n`,
  );
  const results = searchesIn(copy, command).map((search) => ({
    search,
    files: 0,
    times: new Array<number>(),
  }));

  // The first round only fills the system's cache of files.
  for (let round = 0; round <= rounds; round++) {
    console.error(`Searching for cycles, round ${round} of ${rounds}`);
    for (const result of results) {
      const { search } = result;
      const run = runNode(copy.cwd, search.args);
      const output = run.stdout + run.stderr;
      verify(
        PLANTED.every((name) => output.includes(name)),
        `${search.name} to find the planted cycle`,
        run,
      );
      if (round > 0) result.times.push(run.seconds);
      else result.files = search.files(output);
      const ours = results[0]?.files ?? NaN;
      verify(
        Math.abs(result.files / ours - 1) < 0.05,
        `${search.name} to read about ${ours} files, not ${result.files}`,
        run,
      );
    }
  }
  const ours = median(results[0]?.times ?? []);
  printTable(
    ['Search for cycles', 'Files read', 'Seconds', 'Times ours'],
    results.map(({ search, files, times }) => [
      search.name,
      files.toLocaleString('en'),
      median(times),
      median(times) / ours,
    ]),
  );
}

function searchesIn(copy: WorkspaceCopy, command: string): Search[] {
  const rivals = join(
    installOnDemand(`rev-dep-${REV_DEP}-madge-${MADGE}`, { 'rev-dep': REV_DEP, madge: MADGE }),
    'node_modules/.bin',
  );
  const revDep = join(rivals, 'rev-dep');
  const counted = (pattern: RegExp) => (output: string) =>
    Number(pattern.exec(output)?.[1]?.replaceAll(',', ''));
  copy.edit(
    'cycles-only.json',
    JSON.stringify({
      forbidden: [{ name: 'no-cycles', from: {}, to: { circular: true } }],
      options: {
        includeOnly: `^(${FOLDERS.join('|')})/`,
        exclude: '/node_modules/',
        tsPreCompilationDeps: true,
        skipAnalysisNotInRules: true,
        enhancedResolveOptions: {
          exportsFields: ['exports'],
          conditionNames: ['@mortise/source', 'import', 'default'],
        },
      },
    }),
  );
  return [
    {
      name: '`mortise-architecture cycles`',
      args: [command, 'cycles'],
      files: counted(/Read ([\d,]+) files/),
    },
    {
      name: `rev-dep ${REV_DEP}`,
      args: [
        revDep,
        'circular',
        '--follow-monorepo-packages',
        '--condition-names',
        '@mortise/source',
      ],
      files: () => Number(runNode(copy.cwd, [revDep, 'list-cwd-files', '--count']).stdout),
    },
    {
      name: `madge ${MADGE}`,
      args: [
        join(rivals, 'madge'),
        '--circular',
        '--no-spinner',
        '--extensions',
        'ts,tsx,js',
        ...FOLDERS,
      ],
      files: counted(/Processed (\d+) files/),
    },
    {
      name: 'dependency-cruiser, with only a rule against cycles',
      args: ['node_modules/.bin/depcruise', '--config', 'cycles-only.json', ...FOLDERS],
      files: counted(/(\d+) modules/),
    },
  ];
}
