import ts from 'typescript';
import { broken, type Change, type Flow } from './change.js';

/** Where a type was met, and which way its values travel there. */
export interface Place {
  readonly path: string;
  readonly flow: Flow;
  /** Set on the methods of a service that the package implements and users call. */
  readonly requestsMayWiden?: boolean;
}

/** What the rules for each kind of type share. */
export interface Comparison {
  readonly checker: ts.TypeChecker;
  /** For each of today's type parameters, the released one in the same position. */
  readonly parameters: Map<ts.Type, ts.Type>;
  readonly compare: (released: ts.Type, today: ts.Type, place: Place) => Change[];
}

export const FLOWS: readonly Flow[] = ['received', 'supplied'];

export function opposite(flow: Flow): Flow {
  return flow === 'received' ? 'supplied' : 'received';
}

/** Puts a released thing and today's in the order of an assignment: the source, then the target. */
export function inFlow<T>(released: T, today: T, flow: Flow): [source: T, target: T] {
  return flow === 'received' ? [today, released] : [released, today];
}

export function textOf(checker: ts.TypeChecker, type: ts.Type): string {
  return checker.typeToString(type).replace(/\$\d+/g, '');
}

export function misfit({ path, flow }: Place, text: string): Change {
  return flow === 'received'
    ? broken(path, `may now be ${text}, which code that receives it does not expect`)
    : broken(path, `no longer accepts ${text}, which breaks code that supplies it`);
}

/** Pairs type parameters by position. Users choose the arguments, so a constraint may only widen. */
export function compareTypeParameters(
  { checker, parameters, compare }: Comparison,
  released: readonly ts.Type[],
  today: readonly ts.Type[],
  { path, flow }: Place,
): Change[] {
  const boundOf = (type: ts.Type): ts.Type => {
    const node = type.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
    return node ? checker.getTypeFromTypeNode(node) : checker.getUnknownType();
  };
  for (const [old, now] of pairs(released, today)) parameters.set(now, old);
  const extra = released.length > 0 ? today.slice(released.length) : [];
  return [
    ...released
      .slice(today.length)
      .map(({ symbol }) => broken(path, `has lost its type parameter ${symbol.name}`)),
    ...extra
      .filter((type) => !type.getDefault())
      .map(({ symbol }) => broken(path, `has a new type parameter ${symbol.name} with no default`)),
    ...pairs(released, today).flatMap(([old, now]) => {
      const place = { path: `${path}<${old.symbol.name}>`, flow: opposite(flow) };
      const [before, after] = [old.getDefault(), now.getDefault()];
      return [
        ...compare(boundOf(old), boundOf(now), place),
        ...(before && !after ? [broken(place.path, 'has lost its default')] : []),
        ...(before && after ? compare(before, after, { ...place, flow }) : []),
      ];
    }),
  ];
}

/** The items that two lists have in the same position. */
export function pairs<T>(left: readonly T[], right: readonly T[]): [T, T][] {
  return left.flatMap((one, index) => {
    const other = right[index];
    return other === undefined ? [] : [[one, other]];
  });
}
