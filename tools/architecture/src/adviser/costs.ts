import type { Codebase } from '../reading/codebase.js';
import { isStructural, isType, isUnused, type Need, needsOf } from './cures/needs.js';
import { Symbols } from './cures/symbols.js';
import { sumOf } from './graph/graph.js';
import type { MemberEdge } from './graph/member-graph.js';

/** A module that is taken whole hides how much of it is used, so it costs more than any likely list of names. */
const MANY_NAMES = 100;

/** To see how names are used takes a syntax tree of each importer, which is too slow for more files than this. */
const MOST_FILES_TO_READ = 1500;

/**
 * Makes a measure of what it costs to cut one of `edges`. The costs are, with what matters most first:
 * whether it brings in values, its names, its statements, and how far its code must change.
 */
export function pricing(
  codebase: Codebase,
  memberOf: (path: string) => string | undefined,
  edges: readonly MemberEdge[],
): (edge: MemberEdge) => number[] {
  const importers = new Set(edges.flatMap(({ imports }) => imports.map(({ file }) => file)));
  const symbols = importers.size <= MOST_FILES_TO_READ ? new Symbols(codebase) : undefined;

  return ({ imports }) => {
    const needs = symbols && imports.flatMap(({ file, made }) => needsOf(symbols, file, made));
    const used = needs?.filter((need) => !isUnused(need)) ?? [];
    const isTypes =
      imports.every(({ made }) => made.typeOnly) || (used.length > 0 ? used : needs)?.every(isType);
    const member = memberOf(imports[0]?.target ?? '');
    const isPassedOn = ({ route: { declaration } }: Need) =>
      declaration && memberOf(declaration.file) !== member;
    // A barrel's re-export is what its users rely on, while an import of the barrel can simply go past it.
    const isReExport = imports.some(({ made }) => made.form === 're-export');
    // A subclass ought to import its base class, so the way back is the one to cut.
    const change = isReExport ? 2 : used.every(isPassedOn) ? 0 : used.some(isStructural) ? 2 : 1;
    return [isTypes ? 0 : 1, countNames(imports, needs), imports.length, change];
  };
}

/** Two files of one folder may each export a name, such as `default`, so names are counted by file. */
function countNames(imports: MemberEdge['imports'], needs: readonly Need[] = []): number {
  const counts = new Map<string, number>();
  for (const { made, target } of imports) {
    const members =
      made.form === 're-export' || !made.names.some(({ name }) => name === '*')
        ? []
        : needs.filter(({ statement }) => statement === made);
    for (const { name } of members.length > 0 ? members : made.names)
      counts.set(`${target} ${name}`, name === '*' ? MANY_NAMES : 1);
  }
  return sumOf([...counts.values()], (count) => count);
}
