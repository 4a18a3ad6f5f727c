import type { Layout } from '../../model/model.js';
import { declarationsIn } from './declarations.js';
import type { Placed, SourceRuleOf } from './source-rule.js';

/** The declarations of one name that are one too many, each with the one that it repeats. */
function repeatsAmong(layout: Layout, same: readonly Placed[]): (readonly [Placed, Placed])[] {
  const inSource = same.filter(({ file }) => !layout.isTest(file));
  const exported = inSource.filter(({ kind }) => kind === 'exported');
  // If just one is exported, it is the one that others are meant to import. Otherwise each is reported.
  const [original] = [inSource, exported].find(({ length }) => length === 1) ?? [];
  return same.flatMap((one) => {
    const other = original ?? inSource.find((other) => other !== one);
    return other && other !== one ? [[one, other] as const] : [];
  });
}

/** Lets each name be declared once, so that the only way to it is an import, which the other rules see. */
export const declaredOnce: SourceRuleOf = (layout) => {
  const ban = layout.architecture.tokens;
  if (!ban) return undefined;
  const names = ban.declaredBy.map((name) => name.slice(name.lastIndexOf('.') + 1));
  const ownerOf = (file: string): string => layout.libraryOf(file)?.name ?? file;

  return {
    name: 'declared-once',
    ban,
    mayFind: (text) => names.some((name) => text.includes(name)),
    find: (tree) => declarationsIn(tree, ban.declaredBy),
    compare(sightings) {
      const byName = new Map<string, Placed[]>();
      for (const one of sightings) {
        if (one.kind) byName.set(one.subject, [...(byName.get(one.subject) ?? []), one]);
      }
      return [...byName.values()]
        .flatMap((same) => repeatsAmong(layout, same))
        .map(([one, other]) => {
          const [self, owner] = [ownerOf(one.file), ownerOf(other.file)];
          const who = self === owner ? self : `${self} -> ${owner}`;
          const finding = `${who}: it declares '${one.subject}', and so does ${other.file}:${other.line}`;
          return { ...one, finding };
        });
    },
  };
};
