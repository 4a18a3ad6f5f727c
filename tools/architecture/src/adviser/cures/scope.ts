import type { Node } from 'oxc-parser';

/** What a local name stands for in another module. The name `*` is the whole module. */
export interface Alias {
  readonly specifier: string;
  readonly name: string;
}

/** What is done with a variable, parameter or field. */
export interface Holder {
  readonly touched: Set<string>;
  /** Whether it is also handed on whole, so that others may touch more of it. */
  escapes: boolean;
}

/** A name that is declared inside a declaration, or imported. */
export interface Binding extends Holder {
  readonly alias?: Alias;
}

/** The names of one block. Types are kept under `type NAME`, since they hide no value. */
export interface Scope {
  readonly names: Map<string, Binding>;
  readonly parent?: Scope;
}

/** Makes an empty scope inside another. */
export function inside(parent: Scope): Scope {
  return { names: new Map(), parent };
}

/** Declares a name, and gives its binding. */
export function bind(scope: Scope, name: string, alias?: Alias): Binding {
  const binding = { touched: new Set<string>(), escapes: false, ...(alias && { alias }) };
  scope.names.set(name, binding);
  return binding;
}

/** Finds the nearest binding of a name. */
export function lookUp(scope: Scope | undefined, name: string): Binding | undefined {
  return scope && (scope.names.get(name) ?? lookUp(scope.parent, name));
}

/** The name of a key, if it is written out. */
export function keyOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name;
  if (node?.type === 'PrivateIdentifier') return `#${node.name}`;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The expression without the wrappers that leave its value as it is. */
export function bare(node: Node): Node {
  return node.type === 'ParenthesizedExpression' ||
    node.type === 'TSNonNullExpression' ||
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'ChainExpression'
    ? bare(node.expression)
    : node;
}

/** The specifier of `require(…)` or `await import(…)`. */
export function loadedBy(expression: Node | null | undefined): string | undefined {
  const node = expression && bare(expression);
  if (node?.type === 'AwaitExpression') return loadedBy(node.argument);
  const isRequire = node?.type === 'CallExpression' && keyOf(node.callee) === 'require';
  const source = node?.type === 'ImportExpression' ? node.source : isRequire && node.arguments[0];
  return source && source.type === 'Literal' ? keyOf(source) : undefined;
}

/** The names that a pattern declares. */
export function namesIn(node: Node | null): string[] {
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type === 'ObjectPattern') return node.properties.flatMap(namesIn);
  if (node?.type === 'ArrayPattern') return node.elements.flatMap(namesIn);
  if (node?.type === 'Property') return namesIn(node.value);
  if (node?.type === 'AssignmentPattern') return namesIn(node.left);
  if (node?.type === 'RestElement') return namesIn(node.argument);
  return node?.type === 'TSParameterProperty' ? namesIn(node.parameter) : [];
}

/** The names that a pattern takes from a loaded module, each with its local name. */
export function aliasesIn(pattern: Node, specifier: string): [string, Alias][] {
  const take = (node: Node, name: string) =>
    namesIn(node).map((local): [string, Alias] => [local, { specifier, name }]);
  if (pattern.type !== 'ObjectPattern') return take(pattern, '*');
  return pattern.properties.flatMap((each) =>
    take(each, (each.type === 'Property' && !each.computed && keyOf(each.key)) || '*'),
  );
}

/** Declares what the statements of a block declare, since a name hides another from the block's start. */
export function hoist(scope: Scope, statements: readonly (Node | null)[]): void {
  for (const statement of statements) {
    const node = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        const specifier = loadedBy(init);
        if (specifier === undefined) for (const name of namesIn(id)) bind(scope, name);
        else for (const [name, alias] of aliasesIn(id, specifier)) bind(scope, name, alias);
      }
    } else if (node && 'id' in node && node.id?.type === 'Identifier') {
      if (!/Interface|TypeAlias/.test(node.type)) bind(scope, node.id.name);
      if (!node.type.includes('Function')) bind(scope, `type ${node.id.name}`);
    }
  }
}

/** The names that `var` declares in the nested blocks of a function's body. */
export function varsIn(node: Node | null | undefined): string[] {
  if (!node) return [];
  if (node.type === 'VariableDeclaration')
    return node.kind === 'var' ? node.declarations.flatMap(({ id }) => namesIn(id)) : [];
  if (!/Statement$|SwitchCase|CatchClause/.test(node.type)) return [];
  // Every object among a statement's fields is a node or a list of nodes.
  const children = Object.values(node).flat() as (Node | null)[];
  return children.flatMap((child) => (typeof child === 'object' ? varsIn(child) : []));
}
