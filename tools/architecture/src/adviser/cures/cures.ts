import type { Codebase } from '../../reading/codebase.js';
import type { Cut } from '../advice.js';

interface Arrow {
  readonly from: string;
  readonly to: string;
}

/** A tangle whose cut is chosen. */
export interface CutTangle {
  readonly members: readonly string[];
  /** Every arrow between members, the cut ones too. */
  readonly arrows: readonly Arrow[];
  readonly cut: readonly Arrow[];
}

/** Gives each arrow to cut its names and its cure, in the order of `tangle.cut`. Call it once for each tangle. */
export async function curesFor(
  codebase: Codebase,
  memberOf: (path: string) => string | undefined,
  tangle: CutTangle,
): Promise<Cut[]> {
  return Promise.resolve(
    tangle.cut.map(({ from, to }): Cut => {
      const made = codebase.files
        .filter(({ path }) => memberOf(path) === from)
        .flatMap(({ path, imports }) => imports.map((each) => ({ ...each, file: path })))
        .filter(({ target }) => target.kind === 'file' && memberOf(target.path) === to);
      const names = [...new Set(made.flatMap((each) => each.names.map(({ name }) => name)))].sort();
      return {
        from,
        to,
        names,
        typeOnly: made.every((each) => each.typeOnly),
        cure: 'demotion',
        reason: `${from} needs only a part of ${to}.`,
        steps: [`Move ${names.join(', ')} below both.`],
        imports: made.map(({ file, line, specifier }) => ({ file, line, specifier })),
      };
    }),
  );
}
