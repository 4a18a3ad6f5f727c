import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { importedBy, importsOf, isForeign, isValue, programOf, targetOf } from './program.js';

/**
 * Writes the types of some entry points as one module that needs only other people's packages.
 * It exports a namespace for each entry point. A name that is taken gains a suffix such as `$2`.
 * `folder` is a scratch folder from which the specifiers resolve. The types in a file that
 * `isComparedElsewhere` are recorded by name alone, so their entry point must export them.
 */
export function recordTypes(
  folder: string,
  specifiers: readonly string[],
  isComparedElsewhere: (file: string) => boolean = () => false,
): string {
  const file = join(folder, 'entries.mts');
  writeFileSync(file, importsOf(specifiers));
  const program = programOf([file]);
  const checker = program.getTypeChecker();
  const entries = importedBy(program, file);
  const printer = ts.createPrinter({ removeComments: true });

  const names = new Map<ts.Symbol, string>();
  const imports: string[] = [];
  let declarations: string[] = [];
  let section = '';

  /** Records a symbol when it is first met, and returns its name in the record. */
  function include(symbol: ts.Symbol): string {
    const target = targetOf(checker, symbol);
    const known = names.get(target);
    if (known !== undefined) return known;
    if (!target.declarations) throw new Error(`The type of ${symbol.name} cannot be found.`);
    const plain = isForeign(target) || target.name === 'default' ? symbol.name : target.name;
    const taken = [...names.values()].filter((name) => name.replace(/\$\d+$/, '') === plain).length;
    const name = taken === 0 ? plain : `${plain}$${taken + 1}`;
    names.set(target, name);
    if (isForeign(target)) imports.push(importOf(checker, symbol, name));
    else if (target.declarations.some((one) => isComparedElsewhere(one.getSourceFile().fileName)))
      imports.push(`import type { ${target.name} as ${name} } from '${section}';`);
    else declarations.push(...target.declarations.map(print));
    return name;
  }

  function print(declaration: ts.Declaration): string {
    const rename: ts.TransformerFactory<ts.Node> = (context) =>
      function visit(node: ts.Node): ts.Node {
        // How a function takes its argument apart is no part of its type.
        if (ts.isObjectBindingPattern(node) && ts.isParameter(node.parent))
          return ts.factory.createIdentifier(
            `argument${node.parent.parent.parameters.indexOf(node.parent) + 1}`,
          );
        if (ts.isImportTypeNode(node) && node.qualifier && ts.isIdentifier(node.qualifier)) {
          const symbol = checker.getSymbolAtLocation(node.qualifier);
          if (symbol && !isForeign(targetOf(checker, symbol))) {
            const name = ts.factory.createIdentifier(include(symbol));
            const given = ts.visitNodes(node.typeArguments, visit, ts.isTypeNode);
            return node.isTypeOf
              ? ts.factory.createTypeQueryNode(name, given)
              : ts.factory.createTypeReferenceNode(name, given);
          }
          return node;
        }
        const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
        return symbol && isOwnTopLevel(symbol)
          ? ts.factory.createIdentifier(include(symbol))
          : ts.visitEachChild(node, visit, context);
      };
    const statement = ts.isVariableDeclaration(declaration)
      ? declaration.parent.parent
      : declaration;
    const [renamed = statement] = ts.transform(statement, [rename]).transformed;
    return printer
      .printNode(ts.EmitHint.Unspecified, renamed, statement.getSourceFile())
      .replace(/^(export )?(default )?(declare )?/, '')
      .replace(/^(?!interface |type )/, 'declare ')
      .replace(/^( {4})+/gm, (indent) => ' '.repeat(indent.length / 2));
  }

  const sections = specifiers.map((specifier, index) => {
    const exported = entries.get(specifier);
    if (!exported) throw new Error(`The types of ${specifier} cannot be found.`);
    [section, declarations] = [specifier, []];
    const list = exported
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      .map((symbol) => {
        const name = include(symbol);
        const kind = isValue(checker, symbol) ? '' : 'type ';
        return name === symbol.name ? kind + name : `${kind}${name} as ${symbol.name}`;
      });
    return [
      `export { entry${index} as '${specifier}' };`,
      `declare namespace entry${index} {\n  export { ${list.join(', ')} };\n}`,
      ...declarations,
    ].join('\n');
  });
  return `${[imports.sort().join('\n'), ...sections].join('\n\n')}\n`;
}

function isOwnTopLevel(symbol: ts.Symbol): boolean {
  const [declaration] = symbol.declarations ?? [];
  if (!declaration || isForeign(symbol)) return false;
  if (symbol.flags & ts.SymbolFlags.Alias) return true;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(statement.parent);
}

/** Follows an alias to the line that takes it from an installed package, and repeats that line. */
function importOf(checker: ts.TypeChecker, alias: ts.Symbol, name: string): string {
  const next = checker.getImmediateAliasedSymbol(alias);
  if (next && !isForeign(next)) return importOf(checker, next, name);
  const [node] = alias.declarations ?? [];
  const line = ts.findAncestor(
    node,
    (one) => ts.isImportDeclaration(one) || ts.isExportDeclaration(one),
  );
  const from = line?.moduleSpecifier?.getText();
  if (!node || !from) throw new Error(`The origin of ${name} cannot be found.`);
  if (ts.isNamespaceImport(node)) return `import * as ${name} from ${from};`;
  const original =
    ts.isImportSpecifier(node) || ts.isExportSpecifier(node)
      ? (node.propertyName ?? node.name).text
      : 'default';
  return `import { ${original === name ? name : `${original} as ${name}`} } from ${from};`;
}
