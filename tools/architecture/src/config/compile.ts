import { parseSync, type ModuleExportName, type Program } from 'oxc-parser';
import { transformSync } from 'oxc-transform';
import { ArchitectureError } from '../error.js';

/**
 * Turns a TypeScript module into the body of a function. That gets its imports from `__import`,
 * hands its exports to `__export`, and finds `import.meta` in `__meta`.
 */
export function compile(text: string, name: string): string {
  const { code, errors } = transformSync(name, text, { lang: 'ts', sourceType: 'module' });
  const [error] = errors;
  if (error) {
    const before = Buffer.from(text).subarray(0, error.labels[0]?.start ?? 0);
    const line = before.toString().split('\n').length;
    throw new ArchitectureError(`${name}:${line}: There is a syntax error: ${error.message}`);
  }
  const { program, module } = parseSync('module.mjs', code);
  if (module.dynamicImports.length > 0)
    throw new Error('A configuration cannot use import(). Write an import statement.');

  const sourceOf = ({ start, end }: { start: number; end: number }): string =>
    module.importMetas
      .filter((meta) => start <= meta.start && meta.end <= end)
      .reduceRight(
        (rest, meta) => `${rest.slice(0, meta.start - start)}__meta${rest.slice(meta.end - start)}`,
        code.slice(start, end),
      );
  const parts = program.body.map((statement) => rewrite(statement, sourceOf));
  return (['before', 'body', 'after'] as const)
    .flatMap((place) => parts.flatMap((part) => part[place] ?? []))
    .join(';\n');
}

/** Imports go before the body, and named exports after it, as they take effect in a module. */
function rewrite(
  statement: Program['body'][number],
  sourceOf: (span: { start: number; end: number }) => string,
): { before?: string; body?: string; after?: string } {
  if (statement.type === 'ImportDeclaration') {
    const from = `__import(${sourceOf(statement.source)})`;
    const bindings = statement.specifiers.map((each) => {
      if (each.type === 'ImportNamespaceSpecifier') return `const ${each.local.name} = ${from}`;
      const key = each.type === 'ImportSpecifier' ? keyOf(each.imported) : '"default"';
      return `const ${each.local.name} = __import(${sourceOf(statement.source)}, ${key})`;
    });
    return { before: [from, ...bindings].join(';') };
  }
  if (statement.type === 'ExportAllDeclaration') {
    const from = `__import(${sourceOf(statement.source)})`;
    if (statement.exported) return { after: `__export({ ${keyOf(statement.exported)}: ${from} })` };
    return { before: `__export({ ...${from}, default: undefined })` };
  }
  if (statement.type === 'ExportDefaultDeclaration')
    return { body: `__export({ default: ${sourceOf(statement.declaration)} })` };
  if (statement.type !== 'ExportNamedDeclaration') return { body: sourceOf(statement) };

  const { declaration, specifiers, source } = statement;
  if (!declaration) {
    const members = specifiers.map(({ local, exported }) => {
      const value = source ? `__import(${sourceOf(source)}, ${keyOf(local)})` : sourceOf(local);
      return `${keyOf(exported)}: ${value}`;
    });
    return { after: `__export({ ${members.join(', ')} })` };
  }
  const declared = 'declarations' in declaration ? declaration.declarations : [declaration];
  const names = declared.flatMap((each) => ('id' in each && each.id ? [each.id] : []));
  if (names.some(({ type }) => type !== 'Identifier'))
    throw new Error('A configuration cannot export a pattern. Export each name by itself.');
  return { body: sourceOf(declaration), after: `__export({ ${names.map(sourceOf).join(', ')} })` };
}

function keyOf(name: ModuleExportName): string {
  return JSON.stringify(name.type === 'Literal' ? name.value : name.name);
}
