import { parseSync } from 'oxc-parser';
import { ArchitectureError } from '../../error.js';
import type { Export, Finder } from '../codebase.js';
import { linesOf, type Mention, type Parsed } from './parsed.js';

/** Reads one file's imports, exports and facts. */
export async function parseFile(
  path: string,
  text: string,
  finders: readonly Finder<unknown>[],
): Promise<Parsed> {
  const result = parseSync(path, text);
  const lineAt = linesOf(text);
  const [error] = result.errors;
  if (error)
    throw new ArchitectureError(
      `${path}:${lineAt(error.labels[0]?.start ?? 0)} does not parse: ${error.message}`,
    );
  const mentions: Mention[] = [];
  const exports: Export[] = [];
  for (const { start, moduleRequest, entries } of result.module.staticImports) {
    const names = entries.map(({ importName, localName, isType }) => ({
      name: importName.name ?? (importName.kind === 'Default' ? 'default' : '*'),
      as: localName.value,
      typeOnly: isType,
    }));
    const typeOnly = names.length > 0 && names.every((name) => name.typeOnly);
    mentions.push({
      specifier: moduleRequest.value,
      line: lineAt(start),
      form: 'import',
      typeOnly,
      names,
    });
  }
  for (const { start, entries } of result.module.staticExports) {
    const line = lineAt(start);
    const names = entries.map(({ importName, exportName, isType }) => {
      const as = exportName.kind === 'Default' ? 'default' : exportName.name;
      if (as !== null) exports.push({ name: as, line, typeOnly: isType });
      return { name: importName.name ?? '*', ...(as !== null && { as }), typeOnly: isType };
    });
    const specifier = entries[0]?.moduleRequest?.value;
    if (specifier)
      mentions.push({
        specifier,
        line,
        form: 're-export',
        typeOnly: names.every((name) => name.typeOnly),
        names,
      });
  }
  for (const { start, moduleRequest } of result.module.dynamicImports) {
    const specifier = /^['"`]([^'"`$]*)['"`]$/.exec(
      text.slice(moduleRequest.start, moduleRequest.end),
    )?.[1];
    if (specifier)
      mentions.push({
        specifier,
        line: lineAt(start),
        form: 'dynamic',
        typeOnly: false,
        names: [{ name: '*', typeOnly: false }],
      });
  }
  const facts: Record<string, unknown> = {};
  for (const finder of finders)
    if (finder.mayFind(text, path))
      facts[finder.name] = finder.find({ path, text, program: result.program });
  return { mentions, exports, facts };
}
