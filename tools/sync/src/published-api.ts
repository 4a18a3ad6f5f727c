import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceRoot, type Project } from '@mortise/workspace';
import ts from 'typescript';

/** What one entry point offers. */
export interface EntryApi {
  readonly specifier: string;
  readonly exports: readonly { readonly name: string; readonly doc: string }[];
  /** The declarations of the exports, and of all in the library that they mention. */
  readonly declarations: string;
}

/**
 * Reads a library's API from declarations that TypeScript derives from one file at a time. That
 * needs no build and no type check, so all libraries together take a second or two.
 */
export function publishedApiOf({ root, manifest }: Project): EntryApi[] {
  return Object.entries(manifest.exports ?? {}).map(([subpath, target]) => {
    const source =
      typeof target === 'string' ? target : (target['@mortise/source'] ?? target.default ?? '');
    const entry = join(workspaceRoot, root, source).replace(/\.tsx?$/, '.d.ts');
    return { specifier: manifest.name + subpath.slice(1), ...readEntry(entry) };
  });
}

function readEntry(entry: string): Omit<EntryApi, 'specifier'> {
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram([entry], options, declarationHost(options));
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(entry);
  const module = file && checker.getSymbolAtLocation(file);
  const exported = (module ? checker.getExportsOfModule(module) : []).sort((a, b) =>
    a.name.localeCompare(b.name, 'en'),
  );

  const printer = ts.createPrinter({ removeComments: true });
  const print = (node: ts.Node): string =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statements = new Set<ts.Node>();
  const foreign = new Set<string>();

  function include(symbol: ts.Symbol): void {
    const { declarations = [] } = targetOf(symbol);
    // An alias with no target here leads to another package, whose own report has its shape.
    if (declarations.length === 0)
      for (const origin of originsOf(symbol, checker)) foreign.add(origin);
    for (const statement of declarations.map(statementOf)) {
      if (statements.has(statement)) continue;
      statements.add(statement);
      visit(statement);
    }
  }

  function visit(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol) include(symbol);
    ts.forEachChild(node, visit);
  }

  exported.forEach(include);
  const bodies = [...statements].map((node) =>
    // A comma that the formatter adds to a long line is no change to the API.
    print(node)
      .replace(/^(export )?(declare )?/, '')
      .replace(/, \}/g, ' }'),
  );
  const names = exported.map((symbol) => {
    const isTypeOnly = symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const { name } = targetOf(symbol);
    const renamed = name !== symbol.name && name !== 'unknown' ? `${name} as ` : '';
    return `  ${isTypeOnly ? 'type ' : ''}${renamed}${symbol.name},\n`;
  });
  const byName = (text: string): string => text.replace(/^\w+ /, '');
  return {
    exports: exported.map((symbol) => ({
      name: symbol.name,
      doc: targetOf(symbol).declarations?.length ? docOf(targetOf(symbol)) : 'Re-exported.',
    })),
    declarations: [
      `export {\n${names.join('')}};`,
      [...foreign].sort().join('\n'),
      ...bodies.sort((a, b) => byName(a).localeCompare(byName(b), 'en')),
    ]
      .filter(Boolean)
      .join('\n\n'),
  };
}

function docOf({ declarations = [] }: ts.Symbol): string {
  const [doc] = declarations.flatMap((node) => ts.getJSDocCommentsAndTags(node)).filter(ts.isJSDoc);
  return ts.getTextOfJSDocComment(doc?.comment)?.replace(/\s+/g, ' ') ?? '';
}

/** Follows an alias through this library's files, to the line that takes it from another package. */
function originsOf(symbol: ts.Symbol, checker: ts.TypeChecker): string[] {
  if (!(symbol.flags & ts.SymbolFlags.Alias)) return [];
  const next = checker.getImmediateAliasedSymbol(symbol);
  if (next?.declarations?.length) return originsOf(next, checker);
  return (symbol.declarations ?? []).map((node) => {
    const from = /from (.*);/.exec(statementOf(node).getText())?.[1];
    return `import { ${node.getText().replace(/^type /, '')} } from ${from};`;
  });
}

function statementOf(node: ts.Node): ts.Node {
  return ts.isSourceFile(node) || ts.isSourceFile(node.parent) ? node : statementOf(node.parent);
}

/** A compiler host on which each source file appears as its declaration file, and no package exists. */
function declarationHost(options: ts.CompilerOptions): ts.CompilerHost {
  // A generated file shows its own changes in review, so a report does not repeat it.
  const sourceOf = (path: string): string | undefined =>
    path.endsWith('.d.ts') && !/node_modules|\.generated\.d\.ts$/.test(path)
      ? ['.ts', '.tsx']
          .map((ending) => path.replace(/\.d\.ts$/, ending))
          .find((one) => existsSync(one))
      : undefined;
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (path) => sourceOf(path) !== undefined;
  host.realpath = (path) => path;
  host.readFile = (path) => {
    const fileName = sourceOf(path);
    if (fileName === undefined) return undefined;
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(
      readFileSync(fileName, 'utf8'),
      { fileName, reportDiagnostics: true },
    );
    if (diagnostics[0]) throw new InferredType(diagnostics[0]);
    return outputText;
  };
  host.getSourceFile = (path, target) => {
    const text = host.readFile(path);
    return text === undefined ? undefined : ts.createSourceFile(path, text, target, true);
  };
  return host;
}

/** A type that is left to inference could change without its report changing. */
class InferredType extends Error {
  constructor({ file, start = 0, messageText }: ts.Diagnostic) {
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    super(
      `${file?.fileName.replace(workspaceRoot, '')}:${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  }
}
