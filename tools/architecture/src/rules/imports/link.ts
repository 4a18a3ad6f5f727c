import { memoised } from '../../model/globs.js';
import type { Layout, Library } from '../../model/model.js';
import { typedBy } from '../../model/selectors.js';
import type { Import, Target } from '../../reading/codebase.js';
import type { Violation } from '../rule.js';

/** One import, with the libraries at its two ends. */
export interface Link {
  readonly file: string;
  readonly import: Import;
  /** Where it leads. A package that is not installed is still that package, and a copy of a library that library. */
  readonly target: Target;
  readonly from: Library | undefined;
  readonly to: Library | undefined;
}

/** Judges one import by one rule. */
export type LinkJudge = (link: Link) => Violation | undefined;

/** A rule on single imports. It gives no judge for a file that it does not bind. */
export type LinkRule = (file: string) => LinkJudge | undefined;

/** The package that a specifier such as `@acme/ui/button` names, if it has that form. */
export function packageNameIn(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/[\w.-]+|\w[\w.-]*)(?=\/|$)/.exec(specifier)?.[0];
}

/** The libraries by the names of their packages. */
export function librariesByPackage({ libraries }: Layout): ReadonlyMap<string, Library> {
  return new Map(
    libraries.flatMap((library) => {
      const name = library.package?.manifest?.name;
      return name === undefined ? [] : [[name, library] as const];
    }),
  );
}

/** Makes a function that finds the two ends of an import. */
export function linker(layout: Layout): (file: string, imported: Import) => Link {
  const named = librariesByPackage(layout);
  const nameIn = memoised(packageNameIn);
  return (file, imported) => {
    const from = layout.libraryOf(file);
    let { target } = imported;
    let to: Library | undefined;
    if (target.kind === 'file') to = layout.libraryOf(target.path);
    else if (target.kind === 'npm') {
      to = named.get(target.aliasOf ?? target.name);
      if (to) target = { kind: 'file', path: to.folder };
    } else if (target.kind === 'unresolved' && imported.via !== 'alias') {
      const name = nameIn(imported.specifier);
      to = named.get(name ?? '');
      if (name !== undefined && !to) target = { kind: 'npm', name };
    }
    return { file, import: imported, target, from, to };
  };
}

/** What a report calls the far end of an import. */
export function labelOf({ to, target, import: imported }: Link): string {
  if (to) return to.name;
  if (target.kind === 'unresolved') return imported.specifier;
  return target.kind === 'file' ? target.path : typedBy(target.name);
}

/** The violation of a rule by one import. */
export function breach(
  link: Link,
  rule: string,
  reason: string,
  { subject = labelOf(link), detail = '' } = {},
): Violation {
  const { file, from, import: imported } = link;
  const finding = `${from?.name ?? file} -> ${labelOf(link)}: it imports '${imported.specifier}'${detail}`;
  return { rule, file, line: imported.line, finding, reason, subject };
}
