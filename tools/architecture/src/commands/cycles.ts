import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { parseArgs } from 'node:util';
import type { Advice, Grain } from '../adviser/advice.js';
import { adviseOn } from '../adviser/advise.js';
import { describeAdvice } from '../adviser/text.js';
import { ArchitectureError } from '../error.js';
import { globsTest, innermost, memoised } from '../model/globs.js';
import { DEFAULT_TEST_FILES } from '../model/layout.js';
import type { Codebase } from '../reading/codebase.js';
import { readCodebase } from '../reading/read-codebase.js';

/** What `cycles --help` prints. */
export const usage = `Usage: mortise-architecture cycles [DIR] [OPTIONS]

Finds the cycles in DIR, and says which imports to cut and how. It needs no configuration.

  --by file|folder|package    what counts as one member of a cycle; by default, a file
  --depth N                   with --by folder, counts deeper folders as part of the one N levels down
  --fewest arrows|statements  what a cut has the fewest of; by default, arrows
  --no-types                  leaves out imports of types alone
  --no-tests                  leaves out tests and their fixtures
  --ignore GLOB               leaves out these files, relative to DIR; may be repeated
  --all                       lists every tangle, member and cut of a long report
  --json                      prints JSON, which is always complete
  --html FILE                 also writes a page that draws each tangle
  --fail                      exits with 1 if there is a cycle`;

const GRAINS: readonly Grain[] = ['file', 'folder', 'package'];

/** Runs the `cycles` command. */
export async function run(args: readonly string[]): Promise<number> {
  const { folder, grain, depth, fewest, flags } = parse(args);
  const ignore = [...(flags.ignore ?? []), ...(flags['no-tests'] ? DEFAULT_TEST_FILES : [])];
  const codebase = await read(folder, ignore);
  const isIgnored = globsTest(ignore);
  const groupOf = grouping(codebase, grain, depth);
  const memberOf = memoised((path: string) =>
    path.startsWith('../') || isIgnored(path) ? undefined : groupOf(path),
  );
  const advice: Advice = {
    files: codebase.files.length,
    tangles: await adviseOn(codebase, memberOf, { types: !flags['no-types'], fewest }),
  };

  if (flags.html !== undefined) {
    const { pageOf } = await import('../adviser/page/page.js');
    const page = await pageOf(advice, grain, basename(codebase.root));
    mkdirSync(dirname(flags.html), { recursive: true });
    writeFileSync(flags.html, page);
  }
  console.log(
    flags.json ? JSON.stringify(advice, null, 2) : describeAdvice(advice, grain, flags.all),
  );
  const cuts = advice.tangles.flatMap(({ cut }) => cut);
  const statements = cuts.reduce((sum, { imports }) => sum + imports.length, 0);
  // A heavy arrow usually runs the right way, so another cut is worth a look.
  if (!flags.json && fewest === 'arrows' && statements > 3 * cuts.length)
    console.log(
      `These cuts touch ${statements} import statements. "--fewest statements" may find a much lighter way.`,
    );
  if (flags.html !== undefined && !flags.json) console.log(`Wrote ${flags.html}.`);
  return flags.fail && advice.tangles.length > 0 ? 1 : 0;
}

async function read(folder: string, ignore: readonly string[]): Promise<Codebase> {
  try {
    return await readCodebase(folder, { ignore });
  } catch (cause) {
    if (!(cause instanceof ArchitectureError) || !cause.message.includes(' does not parse: '))
      throw cause;
    throw new ArchitectureError(`${cause.message} Mend it, or leave it out with --ignore.`, {
      cause,
    });
  }
}

function parse(args: readonly string[]) {
  const { values: flags, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      by: { type: 'string', default: 'file' },
      fewest: { type: 'string', default: 'arrows' },
      depth: { type: 'string' },
      'no-types': { type: 'boolean' },
      'no-tests': { type: 'boolean' },
      ignore: { type: 'string', multiple: true },
      all: { type: 'boolean' },
      json: { type: 'boolean' },
      html: { type: 'string' },
      fail: { type: 'boolean' },
    },
  });
  const [folder = '.', ...others] = positionals;
  if (others.length > 0) {
    throw new ArchitectureError(
      `Name one folder, not ${positionals.length}: ${positionals.join(', ')}. A glob needs quotes around it.`,
    );
  }
  const grain = GRAINS.find((each) => each === flags.by);
  if (!grain) throw new ArchitectureError(`--by takes file, folder or package, not "${flags.by}".`);
  const fewest = (['arrows', 'statements'] as const).find((each) => each === flags.fewest);
  if (!fewest)
    throw new ArchitectureError(`--fewest takes arrows or statements, not "${flags.fewest}".`);
  if (flags.depth !== undefined && grain !== 'folder') {
    throw new ArchitectureError('--depth applies only with --by folder.');
  }
  if (flags.depth !== undefined && !/^[1-9]\d*$/.test(flags.depth)) {
    throw new ArchitectureError(`--depth takes a whole number from 1 up, not "${flags.depth}".`);
  }
  if (flags.ignore?.includes('')) throw new ArchitectureError('--ignore needs a glob.');
  if (flags.html !== undefined && !/\.html?$/i.test(flags.html)) {
    // A slip such as `--html src/index.ts` must not overwrite source.
    throw new ArchitectureError(
      `--html takes a file whose name ends in .html, not "${flags.html}".`,
    );
  }
  return { folder, grain, depth: Number(flags.depth ?? Infinity), fewest, flags };
}

function grouping(
  { root, packages }: Codebase,
  grain: Grain,
  depth: number,
): (path: string) => string | undefined {
  if (grain === 'file') return (path) => path;
  if (grain === 'folder')
    return (path) => path.split('/').slice(0, -1).slice(0, depth).join('/') || '.';
  if (packages.length === 0) {
    throw new ArchitectureError(
      `There is no package.json or project.json in ${root}. Try --by folder.`,
    );
  }
  const packageOf = innermost(packages);
  return (path) => {
    const folder = packageOf(path)?.folder;
    return folder === '' ? '.' : folder;
  };
}
