import type { EcmaScriptModule, StaticExportEntry } from 'oxc-parser';
import type { Export } from '../codebase.js';
import { areTypes, linesOf, type Mention } from './parsed.js';

/** The imports and re-exports at the top level of a file. */
export function staticMentionsOf(module: EcmaScriptModule, text: string): Mention[] {
  const lineAt = linesOf(text);
  const mentions = new Map<number, Mention>();
  for (const { start, end, moduleRequest, entries } of module.staticImports) {
    const names = entries.map(({ importName, localName, isType }) => ({
      name: importName.name ?? (isDefault(importName) ? 'default' : '*'),
      as: localName.value,
      typeOnly: isType,
    }));
    const typeOnly =
      names.length > 0 ? areTypes(names) : /^import\s+type\b/.test(text.slice(start, end));
    mentions.set(start, {
      specifier: moduleRequest.value,
      line: lineAt(start),
      form: 'import',
      typeOnly,
      names,
    });
  }
  for (const { start, entries } of module.staticExports) {
    const specifier = entries[0]?.moduleRequest?.value;
    // A name that is imported and then exported is listed a second time, at the place of its import.
    if (specifier === undefined || mentions.has(start)) continue;
    const names = entries.map((entry) => {
      const as = exportedName(entry);
      return {
        name: entry.importName.name ?? '*',
        ...(as !== null && { as }),
        typeOnly: entry.isType,
      };
    });
    mentions.set(start, {
      specifier,
      line: lineAt(start),
      form: 're-export',
      typeOnly: areTypes(names),
      names,
    });
  }
  return [...mentions].sort(([a], [b]) => a - b).map(([, mention]) => mention);
}

/** Each exported name once, at its first line. A name that is both a type and a value counts as a value. */
export function exportsOf(module: EcmaScriptModule, text: string): Export[] {
  const lineAt = linesOf(text);
  const exports = new Map<string, Export>();
  const listed = module.staticExports
    .flatMap(({ start, end, entries }) => {
      // The parser calls all that is declared a type.
      const isDeclared = /^export\s+declare\s+(?!type\b|interface\b)/.test(text.slice(start, end));
      return entries.map((entry) => ({ entry, typeOnly: entry.isType && !isDeclared }));
    })
    .sort((a, b) => a.entry.start - b.entry.start);
  for (const { entry, typeOnly } of listed) {
    const name = exportedName(entry);
    if (name === null) continue;
    const first = exports.get(name) ?? {
      line: lineAt(entry.exportName.start ?? entry.start),
      typeOnly,
    };
    exports.set(name, { name, line: first.line, typeOnly: typeOnly && first.typeOnly });
  }
  return [...exports.values()];
}

function exportedName({ exportName }: StaticExportEntry): string | null {
  return isDefault(exportName) ? 'default' : exportName.name;
}

/** The parser's kinds are constant enums, which cannot be imported. */
function isDefault(name: { readonly kind: string }): boolean {
  return name.kind === 'Default';
}
