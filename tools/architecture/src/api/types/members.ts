import ts from 'typescript';
import { added, broken, type Change } from './change.js';
import type { Comparison, Place } from './comparison.js';
import { compareSignatures } from './signatures.js';

/** Compares two object types member by member. The compiler would overlook a lost optional member. */
export function compareMembers(
  comparison: Comparison,
  released: ts.Type,
  today: ts.Type,
  place: Place,
): Change[] {
  const { checker, compare } = comparison;
  const { path, flow } = place;
  const [before, after] = [membersOf(released), membersOf(today)];
  const changes: Change[] = [];

  for (const [name, old] of before) {
    const at = { ...place, path: `${path}.${name}` };
    const now = after.get(name);
    const fault = now ? faultIn(old, now, place) : 'is gone';
    if (fault) changes.push(broken(at.path, fault));
    else if (now)
      changes.push(...compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), at));
  }

  // Users get an instance of a class from its constructor, which fills in the new members.
  const isClass = ((today.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  const wasClass = ((released.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  for (const [name, now] of after) {
    if (before.has(name)) continue;
    const mustBeWritten =
      isClass && wasClass ? has(now, ts.ModifierFlags.Abstract) : flow === 'supplied';
    changes.push(
      mustBeWritten && !isOptional(now)
        ? broken(
            `${path}.${name}`,
            'is new and required, which breaks code that implements or passes it',
          )
        : added(`${path}.${name}`),
    );
  }

  for (const { keyType, type } of checker.getIndexInfosOfType(released)) {
    const at = { path: `${path}[${checker.typeToString(keyType)}]`, flow };
    const now = checker.getIndexInfosOfType(today).find((info) => info.keyType === keyType);
    changes.push(...(now ? compare(type, now.type, at) : [broken(at.path, 'is gone')]));
  }
  for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
    const of = (type: ts.Type): readonly ts.Signature[] => checker.getSignaturesOfType(type, kind);
    changes.push(...compareSignatures(comparison, of(released), of(today), place));
  }
  return changes;
}

function faultIn(released: ts.Symbol, today: ts.Symbol, { flow }: Place): string | undefined {
  const gains = (flag: ts.ModifierFlags): boolean => has(today, flag) && !has(released, flag);
  if (gains(ts.ModifierFlags.Protected)) return 'is no longer public';
  if (gains(ts.ModifierFlags.Abstract)) return 'is now abstract, which breaks a subclass';
  if (flow === 'supplied') {
    return isOptional(released) && !isOptional(today)
      ? 'is now required, which breaks code that leaves it out'
      : undefined;
  }
  if (isOptional(today) && !isOptional(released))
    return 'is now optional, which breaks code that reads it';
  // A mapped type such as Readonly<T> changes a member without changing its declaration.
  const isPlainField = released.flags === ts.SymbolFlags.Property;
  return isPlainField && gains(ts.ModifierFlags.Readonly)
    ? 'is now read-only, which breaks code that sets it'
    : undefined;
}

/** The members that users can reach. The name of a symbol key ends in a number that differs by file. */
export function membersOf(type: ts.Type): Map<string, ts.Symbol> {
  return new Map(
    type
      .getProperties()
      .filter((one) => !has(one, ts.ModifierFlags.Private) && !/^(__)?#/.test(one.name))
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Prototype))
      .map((one) => [one.name.replace(/^__@(\w+).*/, '[$1]'), one]),
  );
}

function isOptional({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Optional) !== 0;
}

function has({ valueDeclaration }: ts.Symbol, flag: ts.ModifierFlags): boolean {
  return (
    valueDeclaration !== undefined && (ts.getCombinedModifierFlags(valueDeclaration) & flag) !== 0
  );
}
