import { globsTest, innermost } from '../model/globs.js';
import { DEFAULT_TEST_FILES } from '../model/layout.js';
import { isCode, liesAsTooling } from '../model/roles.js';
import type { Codebase, Import, SourceFile } from '../reading/codebase.js';
import { nearestCut } from './cut.js';
import type { Link } from './depth.js';
import { baseOf, groupBy } from './folders.js';
import { guessLibraries } from './libraries.js';

/** The imports from one member to another. A member is a library's folder, or a file outside them all. */
export interface Use {
  readonly from: string;
  readonly to: string;
  readonly imports: readonly Import[];
}

/** The facts that a proposal is drawn from. */
export interface Survey {
  readonly codebase: Codebase;
  /** The libraries' folders. */
  readonly libraries: readonly string[];
  /** The source files that are in no library. */
  readonly loose: readonly string[];
  /** What shipped code imports, less the cut. These form no cycle. */
  readonly uses: readonly Use[];
  readonly testUses: readonly Use[];
  /** The arrows that were left out, to be rid of cycles. */
  readonly cut: readonly Link[];
  /** The selector that names a member. */
  selectorOf(member: string): string;
}

/** Finds the libraries, and the graph without cycles that is nearest to their imports. */
export function survey(codebase: Codebase): Survey {
  const isTest = globsTest(DEFAULT_TEST_FILES);
  const libraries = guessLibraries(codebase, isTest);
  const libraryOf = innermost(libraries.map((folder) => ({ folder })));
  const memberOf = (path: string): string => libraryOf(path)?.folder ?? path;
  const shipped = codebase.files.filter(({ path }) => !isTest(path));
  const tests = codebase.files.filter(({ path }) => isTest(path));

  const packageOf = innermost(codebase.packages);
  // Outside the libraries, a package may import its own data, and tooling may import code.
  const needsNoLeave = (from: string, to: string): boolean =>
    !libraryOf(to) &&
    ((!isCode(to) && packageOf(from) === packageOf(to)) ||
      (libraryOf(from)?.folder === packageOf(from)?.folder &&
        liesAsTooling(from, packageOf(from))));

  const cut = nearestCut(codebase, (path) => (isTest(path) ? undefined : memberOf(path)));
  const isCut = new Set(cut.map(keyOf));
  const namesakes = groupBy(libraries, baseOf);
  return {
    codebase,
    libraries,
    loose: codebase.files.map(({ path }) => path).filter((path) => !libraryOf(path)),
    uses: usesIn(shipped, memberOf, (from, to) => isTest(to) || needsNoLeave(from, to)).filter(
      (use) => !isCut.has(keyOf(use)),
    ),
    testUses: usesIn(tests, memberOf, () => false),
    cut,
    selectorOf(member) {
      if (!libraryOf(member)) return `file:${member}`;
      return (namesakes.get(baseOf(member))?.length === 1 ? baseOf(member) : member) || '.';
    },
  };
}

function usesIn(
  files: readonly SourceFile[],
  memberOf: (path: string) => string,
  isLeftOut: (from: string, to: string) => boolean,
): Use[] {
  const uses = new Map<string, Use & { imports: Import[] }>();
  for (const { path, imports } of files) {
    for (const made of imports) {
      const { target } = made;
      if (target.kind !== 'file' || target.path.startsWith('../') || isLeftOut(path, target.path))
        continue;
      const ends = { from: memberOf(path), to: memberOf(target.path) };
      if (ends.from === ends.to) continue;
      const use = uses.get(keyOf(ends)) ?? { ...ends, imports: [] };
      uses.set(keyOf(ends), use);
      use.imports.push(made);
    }
  }
  return [...uses.values()];
}

function keyOf({ from, to }: Link): string {
  return `${from}\0${to}`;
}
