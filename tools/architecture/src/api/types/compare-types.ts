import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { added, broken, distinct, type Change } from './change.js';
import { FLOWS, compareTypeParameters } from './comparison.js';
import {
  errorsIn,
  importedBy,
  importsOf,
  isForeign,
  isValue,
  programOf,
  targetOf,
} from './program.js';
import { createWalk, type Walk } from './walk.js';

interface Export {
  readonly released: ts.Symbol;
  readonly today: ts.Symbol;
}

/**
 * Compares what `recordTypes` wrote with the types that resolve from a scratch folder today.
 * `specifiersOf` gives the specifiers that must each offer a recorded entry point.
 */
export function compareTypes(
  folder: string,
  record: string,
  specifiersOf: (recorded: string) => readonly string[] = (recorded) => [recorded],
  options: ts.CompilerOptions = {},
): Change[] {
  const [recordFile, todayFile] = [join(folder, 'released.mts'), join(folder, 'today.mts')];
  const recorded = [...record.matchAll(/^export \{ entry\d+ as '(.*)' \};$/gm)].map(
    ([, specifier = '']) => specifier,
  );
  if (recorded.length === 0) throw new Error('The record of types has no entry point.');
  writeFileSync(recordFile, record);
  writeFileSync(
    todayFile,
    `import './released.mjs';\n${importsOf(recorded.flatMap(specifiersOf))}`,
  );
  const program = programOf([todayFile], options);
  const checker = program.getTypeChecker();
  const modules = importedBy(program, todayFile);

  const changes = errorsIn(program, recordFile).map((error) =>
    broken('The record of types', `no longer compiles, at ${error}`),
  );
  const exports: Export[] = [];
  for (const entry of modules.get('./released.mjs') ?? []) {
    const before = checker.getExportsOfModule(targetOf(checker, entry));
    for (const specifier of specifiersOf(entry.name)) {
      const after = modules.get(specifier);
      if (!after) {
        changes.push(broken(specifier, 'has no types any more'));
        continue;
      }
      for (const released of before) {
        const today = after.find(({ name }) => name === released.name);
        const loss = today ? lossIn(checker, released, today) : 'is no longer exported';
        if (loss) changes.push(broken(`${released.name} of ${specifier}`, loss));
        else if (today) exports.push({ released, today });
      }
      for (const { name } of after) {
        if (!before.some((old) => old.name === name))
          changes.push(added(`${name} of ${entry.name}`));
      }
    }
  }

  // The values in a namespace are members of its own value, but its types are members of nothing.
  const inner: Export[] = [];
  const opened = new Set<ts.Symbol>();
  const open = ({ released, today }: Export, path: string): void => {
    const [before, after] = [targetOf(checker, released), targetOf(checker, today)];
    if (!(before.flags & ts.SymbolFlags.Module) || isForeign(before) || opened.has(before)) return;
    opened.add(before);
    const kept = after.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(after) : [];
    for (const old of checker.getExportsOfModule(before)) {
      const now = kept.find(({ name }) => name === old.name);
      const subject = `${path}.${old.name}`;
      if (!now) changes.push(broken(subject, 'is gone'));
      else if (isType(checker, old) && !isType(checker, now))
        changes.push(broken(subject, 'is no longer a type'));
      else {
        inner.push({ released: old, today: now });
        open({ released: old, today: now }, subject);
      }
    }
  };
  for (const one of exports) open(one, one.released.name);

  // Values go first, because they show which way each named type travels.
  const values = exports.filter(({ released }) => isValue(checker, released));
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(targetOf(checker, symbol));
  const walk = createWalk(
    checker,
    ownServicesAmong(values.map(({ released }) => typeOf(released))),
  );
  for (const { released, today } of values) {
    const place = { path: released.name, flow: 'received' } as const;
    changes.push(...walk.compare(typeOf(released), typeOf(today), place));
  }
  const types = [...exports, ...inner].filter(({ released }) => isType(checker, released));
  return distinct([...changes, ...types.flatMap((one) => compareNamedType(walk, one))]);
}

/** A type that no value leads to could be used either way. */
function compareNamedType(walk: Walk, { released, today }: Export): Change[] {
  const { checker } = walk;
  const declared = (symbol: ts.Symbol): ts.Type =>
    checker.getDeclaredTypeOfSymbol(targetOf(checker, symbol));
  const parametersOf = (symbol: ts.Symbol): ts.Type[] =>
    (targetOf(checker, symbol).declarations ?? [])
      .filter(
        (one) =>
          ts.isInterfaceDeclaration(one) ||
          ts.isTypeAliasDeclaration(one) ||
          ts.isClassDeclaration(one),
      )
      .slice(0, 1)
      .flatMap(({ typeParameters }) => [...(typeParameters ?? [])])
      .map((node) => checker.getTypeAtLocation(node));
  const path = released.name;
  const [before, after] = [parametersOf(released), parametersOf(today)];
  if (before.length === 0 && after.some((parameter) => !parameter.getDefault()))
    return [broken(path, 'now needs a type argument')];
  const flows = walk.flowsOf(declared(released));
  return [
    ...compareTypeParameters(walk, before, after, { path, flow: 'received' }),
    ...(flows.length > 0 ? flows : FLOWS).flatMap((flow) =>
      walk.compare(declared(released), declared(today), { path, flow }),
    ),
  ];
}

function isType(checker: ts.TypeChecker, symbol: ts.Symbol): boolean {
  return (targetOf(checker, symbol).flags & ts.SymbolFlags.Type) !== 0;
}

function lossIn(
  checker: ts.TypeChecker,
  released: ts.Symbol,
  today: ts.Symbol,
): string | undefined {
  if (isValue(checker, released) && !isValue(checker, today)) return 'is no longer a value';
  return isType(checker, released) && !isType(checker, today) ? 'is no longer a type' : undefined;
}

/**
 * The interfaces that an exported factory makes. Users call these, so their requests may widen. One
 * that also has a constant as its default is a callback, which users implement.
 */
function ownServicesAmong(values: readonly ts.Type[]): Set<ts.Type> {
  const made = values.flatMap((type) => type.getCallSignatures()).map((one) => one.getReturnType());
  return new Set(made.filter((type) => type.isClassOrInterface() && !values.includes(type)));
}
