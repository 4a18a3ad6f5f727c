import type { Layout, Library } from '../../model/model.js';
import type { Import } from '../../reading/codebase.js';
import { librariesByPackage } from '../../rules/imports/link.js';
import type { Violation } from '../../rules/rule.js';

/** The cycle that an import closes, as far as each package.json shows it. The check follows the imports. */
export function cycleClosedBy(
  layout: Layout,
  file: string,
  { target }: Import,
): Pick<Violation, 'rule' | 'finding' | 'reason'>[] {
  const from = layout.libraryOf(file);
  const to = target.kind === 'file' ? layout.libraryOf(target.path) : undefined;
  if (!from || !to || from === to) return [];

  const named = librariesByPackage(layout);
  // A map is walked in the order it is filled, which makes this a breadth-first search.
  const paths = new Map<Library, string>([[to, `${from.name} -> ${to.name}`]]);
  for (const [library, path] of paths) {
    for (const name of Object.keys(library.package?.manifest?.dependencies ?? {})) {
      const next = named.get(name);
      if (next && !paths.has(next)) paths.set(next, `${path} -> ${next.name}`);
    }
  }
  const finding = paths.get(from);
  const reason =
    'Libraries in a cycle can only be built, tested and used together. `mortise-architecture check` says how to break it.';
  return finding === undefined ? [] : [{ rule: 'no-library-cycles', finding, reason }];
}
