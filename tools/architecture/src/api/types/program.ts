import ts from 'typescript';

/** The strictest that a user is likely to compile with. */
const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Installed packages do not change while this process runs, so each file is parsed once. */
const installed = new Map<string, ts.SourceFile | undefined>();

function isInstalled(fileName: string): boolean {
  return fileName.includes('/node_modules/');
}

export function programOf(files: readonly string[], more: ts.CompilerOptions = {}): ts.Program {
  const all = { ...options, ...more };
  const host = ts.createCompilerHost(all, true);
  const read = host.getSourceFile.bind(host);
  host.getSourceFile = (name, ...rest) => {
    if (!isInstalled(name)) return read(name, ...rest);
    if (!installed.has(name)) installed.set(name, read(name, ...rest));
    return installed.get(name);
  };
  return ts.createProgram(files, all, host);
}

/** The exports of each module that a file imports, by the specifier that it uses. */
export function importedBy(program: ts.Program, file: string): Map<string, ts.Symbol[]> {
  const checker = program.getTypeChecker();
  const imports = program.getSourceFile(file)?.statements.filter(ts.isImportDeclaration) ?? [];
  return new Map(
    imports.flatMap(({ moduleSpecifier }) => {
      const module = checker.getSymbolAtLocation(moduleSpecifier);
      return module && ts.isStringLiteral(moduleSpecifier)
        ? [[moduleSpecifier.text, checker.getExportsOfModule(module)] as const]
        : [];
    }),
  );
}

export function importsOf(specifiers: readonly string[]): string {
  return specifiers.map((one, index) => `import * as entry${index} from '${one}';\n`).join('');
}

export function targetOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** False for a type, and for a class or a constant that is passed on with `export type`. */
export function isValue(checker: ts.TypeChecker, symbol: ts.Symbol): boolean {
  if (!(symbol.flags & ts.SymbolFlags.Alias)) return (symbol.flags & ts.SymbolFlags.Value) !== 0;
  if (symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return false;
  const next = checker.getImmediateAliasedSymbol(symbol);
  return next !== undefined && isValue(checker, next);
}

/** Whether the compiler's library or an installed package declares it. */
export function isForeign(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((one) => isInstalled(one.getSourceFile().fileName)) ?? false;
}

export function errorsIn(program: ts.Program, file: string): string[] {
  const source = program.getSourceFile(file);
  if (!source) return ['The file cannot be read.'];
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ].map(({ start = 0, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start);
    return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n    ')}`;
  });
}

/** Compiles files as strictly as a user is likely to, and gives the errors in each. */
export function compileErrors(
  files: readonly string[],
  more: ts.CompilerOptions = {},
): { file: string; error: string }[] {
  const program = programOf(files, more);
  return files.flatMap((file) => errorsIn(program, file).map((error) => ({ file, error })));
}
