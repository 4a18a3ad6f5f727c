import ts from 'typescript';
import { added, isBreak, type Change } from './change.js';
import { inFlow, misfit, textOf, type Comparison, type Place } from './comparison.js';
import { membersOf } from './members.js';

/** Each alternative that can be sent needs one on the other side that takes it. */
export function compareUnions(
  { checker, compare }: Comparison,
  released: ts.Type,
  today: ts.Type,
  place: Place,
): Change[] {
  const [sources, targets] = inFlow(
    alternativesOf(checker, released),
    alternativesOf(checker, today),
    place.flow,
  );
  const used = new Set<ts.Type>();
  const changes = sources.flatMap((source) => {
    if (targets.includes(source)) {
      used.add(source);
      return [];
    }
    const ranked = targets
      .map((target) => ({ target, likeness: likenessOf(checker, source, target) }))
      .filter(({ likeness }) => likeness >= 0)
      .sort((a, b) => b.likeness - a.likeness);
    let nearest: Change[] | undefined;
    for (const { target, likeness } of ranked) {
      const found = compare(...inFlow(source, target, place.flow), place);
      // A looser alternative may take the value, yet users still read the members of the likest one.
      if (!found.some(isBreak) && !nearest) {
        used.add(target);
        return found;
      }
      if (likeness > 0 && likeness > (ranked[1]?.likeness ?? 0)) nearest ??= found;
    }
    return nearest ?? [misfit(place, textOf(checker, source))];
  });
  if (place.flow === 'received' || changes.some(isBreak)) return changes;
  const gained = targets.filter((target) => !used.has(target));
  return [
    ...changes,
    ...gained.map((type) => added(place.path, `also accepts ${textOf(checker, type)}`)),
  ];
}

/** Leaves out the `undefined` that only marks a member as optional, since members are judged on that. */
export function alternativesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return (type.isUnion() ? type.types : [type]).filter(
    (one) => !(one.flags & ts.TypeFlags.Undefined) || one === checker.getUndefinedType(),
  );
}

/** How much two alternatives share, or -1 if a tag such as `status` tells them apart. */
function likenessOf(checker: ts.TypeChecker, source: ts.Type, target: ts.Type): number {
  if (![source, target].every(({ flags }) => flags & ts.TypeFlags.StructuredType)) return 0;
  const tagsOf = (member: ts.Symbol): unknown[] => {
    const types = alternativesOf(checker, checker.getTypeOfSymbol(member));
    return types.every((type) => type.isLiteral() || type.flags & ts.TypeFlags.BooleanLiteral)
      ? types.map((type) => (type.isLiteral() ? type.value : type))
      : [];
  };
  const theirs = membersOf(target);
  let shared =
    source.getCallSignatures().length > 0 && target.getCallSignatures().length > 0 ? 1 : 0;
  for (const [name, member] of membersOf(source)) {
    const other = theirs.get(name);
    if (!other) continue;
    const [ours, others] = [tagsOf(member), tagsOf(other)];
    if (ours.length > 0 && others.length > 0 && !ours.some((tag) => others.includes(tag)))
      return -1;
    shared += 1;
  }
  return shared;
}
