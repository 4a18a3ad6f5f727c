import type { Node, Program } from 'oxc-parser';

/** A name that a file declares. */
export interface Binding {
  /** The identifier that declares it. */
  readonly id: Node;
  /** The declarator, function, class, catch clause or import specifier that holds the identifier. */
  readonly declaration: Node;
}

/** A file's ESTree, from oxc or from ESLint's parser, with what the rules ask of it. */
export interface Tree {
  /** The nodes of one type, in the order of the text. Those inside types are left out. */
  all<Type extends Node['type']>(type: Type): readonly (Node & { readonly type: Type })[];
  parentOf(node: Node): Node | undefined;
  /** The identifiers that read or write a variable of this name, in any scope. */
  referencesTo(name: string): readonly Node[];
  /** Undefined for a global, which includes what `declare const` describes. */
  bindingOf(identifier: Node): Binding | undefined;
}

const NOT_CODE = new Set([
  ...['parent', 'loc', 'range', 'tokens', 'comments'],
  ...['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType'],
  ...['superTypeArguments', 'implements'],
]);
const ONLY_TYPES =
  /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|EmptyBodyFunctionExpression|IndexSignature)$/;
const FUNCTION_SCOPE = /Function|^(Program|StaticBlock|TSModuleBlock)$/;
const BLOCK_SCOPE = /^(Program|(Block|Switch|For|ForIn|ForOf)Statement|StaticBlock|TSModuleBlock)$/;
/** The places in which an identifier is a mere name, unless it is in brackets. */
const NAMES = new Set(['key', 'property', 'label', 'imported', 'exported', 'meta', 'id']);

const trees = new WeakMap<Program, Tree>();

/** Indexes a program, once for all rules. */
export function treeOf(program: Program): Tree {
  const tree = trees.get(program) ?? index(program);
  trees.set(program, tree);
  return tree;
}

function index(program: Program): Tree {
  const parents = new Map<Node, Node>();
  const byType = new Map<string, Node[]>();
  const identifiers = new Map<string, Node[]>();
  const scopes = new Map<Node | undefined, Map<string, Binding>>();
  const declaring = new Set<Node>();

  const closest = (node: Node, type: RegExp): Node | undefined => {
    let around = parents.get(node);
    while (around && !type.test(around.type)) around = parents.get(around);
    return around;
  };
  const declare = (pattern: Node | null, declaration: Node, scope: Node | undefined): void => {
    for (const id of identifiersIn(pattern)) {
      declaring.add(id);
      if (!scope) continue;
      const names = scopes.get(scope) ?? new Map<string, Binding>();
      scopes.set(scope, names.set(id.name, { id, declaration }));
    }
  };
  const declareNamesOf = (node: Node): void => {
    if (node.type === 'VariableDeclaration') {
      const scope = closest(node, node.kind === 'var' ? FUNCTION_SCOPE : BLOCK_SCOPE);
      for (const one of node.declarations) declare(one.id, one, node.declare ? undefined : scope);
    } else if (node.type === 'ImportDeclaration') {
      for (const one of node.specifiers) declare(one.local, one, program);
    } else if (node.type === 'CatchClause') {
      declare(node.param, node, node);
    } else if (node.type === 'TSImportEqualsDeclaration') {
      declare(node.id, node, program);
    } else if (/^(Arrow)?(Function|Class)(Declaration|Expression)$/.test(node.type)) {
      const scope = node.type.endsWith('Expression') ? node : closest(node, BLOCK_SCOPE);
      if ('id' in node) declare(node.id, node, scope);
      if ('params' in node) for (const one of node.params) declare(one, node, node);
    }
  };

  // A stack, because generated code can nest deeper than calls may.
  const waiting: Node[] = [program];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (byType.has(node.type)) byType.get(node.type)?.push(node);
    else byType.set(node.type, [node]);
    if (node.type === 'Identifier' && !isDecorated(node)) continue;
    if (ONLY_TYPES.test(node.type)) continue;
    declareNamesOf(node);

    const children: Node[] = [];
    for (const [key, value] of Object.entries(node) as [string, unknown][]) {
      if (typeof value !== 'object' || value === null || NOT_CODE.has(key)) continue;
      for (const child of Array.isArray(value) ? (value as unknown[]) : [value]) {
        if (!isNode(child)) continue;
        parents.set(child, node);
        children.push(child);
        if (child.type !== 'Identifier') continue;
        if (NAMES.has(key) && !('computed' in node && node.computed)) continue;
        if (identifiers.has(child.name)) identifiers.get(child.name)?.push(child);
        else identifiers.set(child.name, [child]);
      }
    }
    for (const child of children.reverse()) waiting.push(child);
  }

  return {
    // Each list holds nodes of the type under which it is kept.
    all: <Type>(type: Type & string) => (byType.get(type) ?? []) as (Node & { type: Type })[],
    parentOf: (node) => parents.get(node),
    referencesTo: (name) => (identifiers.get(name) ?? []).filter((one) => !declaring.has(one)),
    bindingOf(identifier) {
      if (identifier.type !== 'Identifier') return undefined;
      for (let scope = parents.get(identifier); scope; scope = parents.get(scope)) {
        const binding = scopes.get(scope)?.get(identifier.name);
        if (binding) return binding;
      }
      return undefined;
    },
  };
}

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

/** A parameter may have decorators, which are code. */
const isDecorated = (node: { readonly decorators?: readonly unknown[] }): boolean =>
  !!node.decorators?.length;

function identifiersIn(pattern: Node | null): (Node & { type: 'Identifier' })[] {
  if (!pattern) return [];
  if (pattern.type === 'Identifier') return [pattern];
  if (pattern.type === 'ObjectPattern') return pattern.properties.flatMap(identifiersIn);
  if (pattern.type === 'ArrayPattern') return pattern.elements.flatMap(identifiersIn);
  if (pattern.type === 'Property') return identifiersIn(pattern.value);
  if (pattern.type === 'RestElement') return identifiersIn(pattern.argument);
  if (pattern.type === 'AssignmentPattern') return identifiersIn(pattern.left);
  return pattern.type === 'TSParameterProperty' ? identifiersIn(pattern.parameter) : [];
}

/** Where a node starts and ends in the text. ESLint's parsers give a range, and oxc two offsets. */
export function rangeOf(node: Node): readonly [number, number] {
  return node.range ?? [node.start, node.end];
}
