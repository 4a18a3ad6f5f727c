import ts from 'typescript';
import { ArchitectureError } from '../../error.js';
import { distinct, type Change, type Flow } from './change.js';
import { FLOWS, inFlow, misfit, pairs, textOf, type Comparison, type Place } from './comparison.js';
import { compareFormulas, formulaOf } from './computed-types.js';
import { compareMembers } from './members.js';
import { isForeign } from './program.js';
import { alternativesOf, compareUnions } from './unions.js';

/** A generic type can expand for ever. No published type is nested this deeply. */
const MAX_DEPTH = 100;

/** Methods that each return a new form of a generic type branch without end, long before that depth. */
const MAX_AT_FULL_DEPTH = 1_000;

export interface Walk extends Comparison {
  /** The ways in which a released type has been seen to travel so far. */
  readonly flowsOf: (released: ts.Type) => Flow[];
}

/**
 * Walks a released type and today's side by side, through all that the package declares. The
 * compiler judges the rest: primitives, literals and other people's types.
 */
export function createWalk(checker: ts.TypeChecker, ownServices: ReadonlySet<ts.Type>): Walk {
  const parameters = new Map<ts.Type, ts.Type>();
  const met = { received: new Set<ts.Type>(), supplied: new Set<ts.Type>() };
  const results = new Map<ts.Type, Map<ts.Type, Map<string, Change[]>>>();
  const walk = { checker, parameters, compare, flowsOf };
  let depth = 0;
  let atFullDepth = 0;

  function flowsOf(released: ts.Type): Flow[] {
    const isIn = (type: ts.Type): boolean =>
      type === released ||
      (released.aliasSymbol !== undefined && type.aliasSymbol === released.aliasSymbol) ||
      (released.isUnion() &&
        type.isUnion() &&
        released.types.every((one) => type.types.includes(one)));
    return FLOWS.filter((flow) => [...met[flow]].some(isIn));
  }

  function meet(type: ts.Type, flow: Flow): void {
    if (met[flow].has(type)) return;
    met[flow].add(type);
    if (isReference(type)) meet(type.target, flow);
    const parts = type.isIntersection() ? type.types : [];
    for (const part of type.isClassOrInterface() ? checker.getBaseTypes(type) : parts)
      meet(part, flow);
  }

  function compare(released: ts.Type, today: ts.Type, at: Place): Change[] {
    meet(released, at.flow);
    if (released === today) return [];
    const name = nameOf(released);
    const place = name
      ? {
          path: name,
          flow: at.flow,
          requestsMayWiden: at.flow === 'supplied' && ownServices.has(released),
        }
      : at;
    if (!(released.flags & (ts.TypeFlags.Object | ts.TypeFlags.Conditional)))
      return judge(released, today, place);

    // A type that contains itself finds an empty result here, which ends the recursion.
    const byToday = results.get(released) ?? new Map<ts.Type, Map<string, Change[]>>();
    const byPlace = byToday.get(today) ?? new Map<string, Change[]>();
    results.set(released, byToday.set(today, byPlace));
    const key = `${place.flow} ${place.requestsMayWiden ?? false}`;
    if (depth === MAX_DEPTH && (atFullDepth += 1) > MAX_AT_FULL_DEPTH)
      throw new ArchitectureError(
        `The type ${/^[\w$]*/.exec(place.path)?.[0]} cannot be compared with its release, because its generic types expand without end. Review the change in its API report, and record a new release in place of the older ones.`,
      );
    if (!byPlace.has(key) && depth < MAX_DEPTH) {
      byPlace.set(key, []);
      depth += 1;
      byPlace.set(key, distinct(judge(released, today, place)));
      depth -= 1;
    }
    return byPlace.get(key) ?? [];
  }

  function judge(released: ts.Type, today: ts.Type, place: Place): Change[] {
    const [source, target] = inFlow(released, today, place.flow);
    const refused = (): Change[] => [misfit(place, textOf(checker, source))];
    const all = (
      old: readonly ts.Type[],
      now: readonly ts.Type[],
      flows = [place.flow],
    ): Change[] =>
      old.length === now.length
        ? flows.flatMap((flow) =>
            pairs(old, now).flatMap((pair) => compare(...pair, { ...place, flow })),
          )
        : refused();

    // An import that no longer resolves has the type `any`, which would pass every other test.
    if (today.flags & ts.TypeFlags.Any && place.flow === 'received') return refused();
    if (target.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void)) return [];
    if (today.isTypeParameter() && !parameters.has(today) && !released.isTypeParameter()) {
      const standIn = today.getDefault() ?? today.getConstraint() ?? checker.getUnknownType();
      return compare(released, standIn, place);
    }
    if (released.isUnion() || today.isUnion() || alternativesOf(checker, source).length === 0)
      return compareUnions(walk, released, today, place);
    if (released.isTypeParameter() && today.isTypeParameter()) {
      const twin = parameters.get(today) ?? today;
      return twin.symbol.name === released.symbol.name ? [] : refused();
    }

    const [oldFormula, newFormula] = [formulaOf(released), formulaOf(today)];
    if (oldFormula && newFormula) {
      return [
        ...compareFormulas(walk, oldFormula, newFormula, place),
        ...all(released.aliasTypeArguments ?? [], today.aliasTypeArguments ?? [], [...FLOWS]),
      ];
    }
    if (isReference(released) && isReference(today) && areSameContainer(source, target)) {
      const [old, now] = [checker.getTypeArguments(released), checker.getTypeArguments(today)];
      return all(old, now, isBuiltIn(released) ? [place.flow] : [...FLOWS]);
    }
    if (hasOwnMembers(released) && hasOwnMembers(today))
      return compareMembers(walk, released, today, place);
    if (released.flags === today.flags && operandsOf(released).length > 0)
      return all(operandsOf(released), operandsOf(today));
    if (
      released.flags === today.flags &&
      released.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol)
    ) {
      const valueOf = (type: ts.Type): unknown => (type.isLiteral() ? type.value : undefined);
      const isSame = released.symbol.name.replace(/\$\d+$/, '') === today.symbol.name;
      return isSame && valueOf(released) === valueOf(today) ? [] : refused();
    }
    return checker.isTypeAssignableTo(source, target) ? [] : refused();
  }

  /** Whether both are the same generic type of someone else's, such as a promise, or a list that fits. */
  function areSameContainer(source: ts.Type, target: ts.Type): boolean {
    if (!isReference(source) || !isReference(target) || hasOwnMembers(source)) return false;
    const isReadOnlyList = checker.isArrayType(target) && target.symbol.name === 'ReadonlyArray';
    return source.target === target.target || (isReadOnlyList && checker.isArrayType(source));
  }

  function isBuiltIn(type: ts.Type): boolean {
    const file = type.getSymbol()?.declarations?.[0]?.getSourceFile().fileName ?? '';
    return checker.isTupleType(type) || /\/lib\.[\w.]+\.d\.ts$/.test(file);
  }

  function hasOwnMembers(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.every(({ flags }) => flags & ts.TypeFlags.Object);
    if (!(type.flags & ts.TypeFlags.Object) || checker.isTupleType(type)) return false;
    const symbol = type.getSymbol();
    const isNamed = (symbol?.flags ?? 0) & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    return !(isNamed && isForeign(symbol));
  }

  return walk;
}

/** A finding is reported under the nearest type that has a name of its own and takes no arguments. */
function nameOf(type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? (type.isClassOrInterface() ? type.symbol : undefined);
  return symbol && !isForeign(symbol) && !type.aliasTypeArguments
    ? symbol.name.replace(/\$\d+$/, '')
    : undefined;
}

// In the two functions below, a flag says which kind of type each cast is made to.

function isReference(type: ts.Type): type is ts.TypeReference {
  const flags = type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
  return (flags & ts.ObjectFlags.Reference) !== 0;
}

/** What `A & B`, `A[B]`, `keyof A` and `NoInfer<A>` are made of. */
function operandsOf(type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  if (type.isIndexType()) return [type.type];
  if (type.flags & ts.TypeFlags.Substitution) return [(type as ts.SubstitutionType).baseType];
  if (!(type.flags & ts.TypeFlags.IndexedAccess)) return [];
  const { objectType, indexType } = type as ts.IndexedAccessType;
  return [objectType, indexType];
}
