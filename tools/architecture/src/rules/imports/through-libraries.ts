import type { Arrow } from '../../config/architecture.js';
import { inFolder, memoised } from '../../model/globs.js';
import type { Layout, Library } from '../../model/model.js';
import type { Target } from '../../reading/codebase.js';
import type { Violation } from '../rule.js';
import { labelOf, librariesByPackage, type Link } from './link.js';

/** Something that a library brings along, because a file imports it or its package.json lists it. */
interface Use {
  readonly file: string;
  readonly link?: Link;
  readonly target: Target;
  readonly to: Library | undefined;
  readonly label: string;
}

/** Finds what libraries must not bring along when they are installed, however many lie between. */
export function throughLibraries(
  layout: Layout,
  arrows: readonly Arrow[],
  shipped: readonly Link[],
): Violation[] {
  if (arrows.length === 0) return [];
  const uses = usesByLibrary(layout, shipped);
  const distinctUsesOf = memoised((library: Library) => [
    ...new Map(
      uses
        .get(library)
        ?.map((use) => [use.target.kind === 'file' ? use.target.path : use.label, use]),
    ).values(),
  ]);

  return arrows.flatMap(({ name: rule, from, mustNotImport, reason }) => {
    const binds = layout.matcher(from);
    const forbids = layout.matcher(mustNotImport);
    return [...uses].flatMap(([own, ownUses]) => {
      const pathFrom = memoised((start: Library): string[] | undefined => {
        // A map is walked in the order it is filled, which makes this a breadth-first search.
        const paths = new Map([[start, [start.name]]]);
        for (const [library, path] of paths) {
          for (const { target, to, label } of distinctUsesOf(library)) {
            if (to === own) continue;
            if (forbids(target)) return [...path, label];
            if (to && !paths.has(to)) paths.set(to, [...path, label]);
          }
        }
        return undefined;
      });

      return ownUses.flatMap(({ file, link, target, to, label }): Violation[] => {
        if (!binds({ kind: 'file', path: file })) return [];
        // An import that is itself forbidden has been reported with the other single imports.
        if (link && forbids(target)) return [];
        const path = forbids(target) ? [label] : to && pathFrom(to);
        if (!path) return [];
        const how = link ? `it imports '${link.import.specifier}'` : `it depends on ${label}`;
        const finding = `${[own.name, ...path].join(' -> ')}: ${how}`;
        return [
          { rule, file, ...(link && { line: link.import.line }), finding, reason, subject: label },
        ];
      });
    });
  });
}

function usesByLibrary(layout: Layout, shipped: readonly Link[]): Map<Library, Use[]> {
  const named = librariesByPackage(layout);
  const uses = new Map(
    layout.libraries.map((library) => {
      const { dependencies, optionalDependencies, peerDependencies } =
        library.package?.manifest ?? {};
      const names = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
      const declared = names.map((name): Use => {
        const to = named.get(name);
        const target: Target = to ? { kind: 'file', path: to.folder } : { kind: 'npm', name };
        const file = inFolder(library.folder, 'package.json');
        return { file, target, to, label: to?.name ?? name };
      });
      return [library, declared.filter(({ to }) => to !== library)];
    }),
  );
  for (const link of shipped) {
    const { file, from, to, target } = link;
    if (from && from !== to && target.kind !== 'unresolved')
      uses.get(from)?.push({ file, link, target, to, label: labelOf(link) });
  }
  return uses;
}
