import type { Node } from 'oxc-parser';
import type { Tree } from './tree.js';
import {
  definitionOf,
  dottedName,
  isExported,
  keyOf,
  nameOf,
  outermost,
  usesOf,
  writtenOut,
} from './values.js';

/** Stands in a path for a key that is computed. */
export const COMPUTED = '[…]';

/** One use of a global or of something in it. `(global as X).process.env` has the path `process`, `env`. */
export interface Access {
  readonly path: readonly string[];
  /** An `alias` is a local name, whose uses are listed too. After an `escape`, nothing can tell what is done. */
  readonly how: 'call' | 'write' | 'test' | 'alias' | 'escape';
  readonly node: Node;
}

const GLOBAL_OBJECT = ['globalThis', 'global', 'self', 'window'];
const ROOTS = ['process', 'require', 'module', 'eval', 'Function', 'Deno', 'Bun'];
const PROCESS_MODULE = /^(node:)?process$/;
const LOADS = /(^|\.)(require|getBuiltinModule|importActual|requireActual)$/;
const READS_KEY = /\b(Reflect\.get|(Reflect|Object)\.getOwnPropertyDescriptor)$/;
const TESTS_KEY = /\b(Reflect\.has|Object\.hasOwn|(vi|jest)\.spyOn)$/;
const WRITES_KEY = /\b(Reflect\.(set|deleteProperty)|(Reflect|Object)\.defineProperty)$/;
const WRITES_ANY = /\bObject\.(assign|defineProperties|setPrototypeOf)$/;
const ONLY_LOOKS =
  /^((Unary|Binary|Logical|Conditional|Sequence)Expression|(If|While|Expression)Statement)$/;

function extend(path: readonly string[], key = COMPUTED): readonly string[] {
  if (path.length > 1) return [...path, key];
  if (path[0] === 'globalThis' && GLOBAL_OBJECT.includes(key)) return path;
  if (path[0] === 'globalThis' && ROOTS.includes(key)) return [key];
  return path[0] === 'process' && key === 'default' ? path : [...path, key];
}

/** Every use of the global object, `process`, `import.meta` and the module loaders, past casts and aliases. */
export function globalAccesses(tree: Tree): Access[] {
  const accesses: Access[] = [];
  const followed = new Map<Node, Set<string>>();
  const note = (node: Node, path: readonly string[], how: Access['how']): void => {
    accesses.push({ path, how, node });
  };

  function followVariable(identifier: Node, path: readonly string[]): void {
    const id = tree.bindingOf(identifier)?.id ?? identifier;
    const roots = followed.get(id) ?? new Set();
    if (path.length > 1 || roots.has(path.join())) return;
    followed.set(id, roots.add(path.join()));
    for (const use of usesOf(tree, id)) {
      const parent = tree.parentOf(use);
      if (parent?.type !== 'AssignmentExpression' || parent.left !== use) follow(use, path);
    }
  }

  function bind(pattern: Node, path: readonly string[]): void {
    if (pattern.type === 'AssignmentPattern') return bind(pattern.left, path);
    if (pattern.type === 'ObjectPattern') {
      for (const one of pattern.properties) {
        if (one.type === 'Property') bind(one.value, extend(path, keyOf(tree, one)));
        else note(one, path, 'escape');
      }
    } else if (tree.bindingOf(pattern) && !isExported(tree, pattern)) {
      note(pattern, path, 'alias');
      followVariable(pattern, path);
    } else note(pattern, path, 'escape');
  }

  function followArgument(call: Node & { type: 'CallExpression' }, path: readonly string[]): void {
    const callee = dottedName(tree, call.callee);
    const key = call.arguments[1] && writtenOut(definitionOf(tree, call.arguments[1]));
    if (READS_KEY.test(callee)) follow(call, extend(path, key));
    else if (TESTS_KEY.test(callee)) note(call, extend(path, key), 'test');
    else if (WRITES_KEY.test(callee)) note(call, extend(path, key), 'write');
    else if (WRITES_ANY.test(callee)) note(call, extend(path), 'write');
    // A standard function may need the global object as its `this`.
    else if (path.join() !== 'globalThis' || !/\.(bind|call|apply)$/.test(callee))
      note(call, path, 'escape');
  }

  function follow(start: Node, path: readonly string[]): void {
    const node = outermost(tree, start);
    const parent = tree.parentOf(node);
    if (!parent) return;
    if (parent.type === 'MemberExpression' && parent.object === node) {
      follow(parent, extend(path, keyOf(tree, parent)));
    } else if (parent.type === 'VariableDeclarator') {
      bind(parent.id, path);
    } else if (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern') {
      if (parent.left === node) return note(start, path, 'write');
      bind(parent.left, path);
      if (parent.type === 'AssignmentExpression') follow(parent, path);
    } else if ('callee' in parent && parent.callee === node) {
      note(parent, path, 'call');
    } else if (parent.type === 'CallExpression' && parent.arguments[0] === node) {
      followArgument(parent, path);
    } else if (parent.type === 'BinaryExpression' && parent.operator === 'in') {
      const key = writtenOut(definitionOf(tree, parent.left));
      note(parent, parent.right === node ? extend(path, key) : path, 'test');
    } else if ('operator' in parent && ['delete', '++', '--'].includes(parent.operator)) {
      note(start, path, 'write');
    } else if (parent.type !== 'TSQualifiedName') {
      note(start, path, ONLY_LOOKS.test(parent.type) ? 'test' : 'escape');
    }
  }

  for (const name of [...GLOBAL_OBJECT, ...ROOTS]) {
    for (const one of tree.referencesTo(name)) {
      if (tree.bindingOf(one) || isExportedFromElsewhere(tree, one)) continue;
      follow(one, [ROOTS.includes(name) ? name : 'globalThis']);
    }
  }
  for (const one of tree.all('MetaProperty')) {
    if (one.meta.name === 'import') follow(one, ['import.meta']);
  }

  const isProcess = (node?: Node | null): boolean =>
    !!node && PROCESS_MODULE.test(writtenOut(definitionOf(tree, node)) ?? '');
  for (const one of tree.all('ImportDeclaration')) {
    if (!isProcess(one.source) || one.importKind === 'type') continue;
    for (const specifier of one.specifiers) {
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
      if (name === 'default') followVariable(specifier.local, ['process']);
      else if (!('importKind' in specifier && specifier.importKind === 'type'))
        note(specifier, extend(['process'], name), 'alias');
    }
  }
  for (const one of tree.all('TSImportEqualsDeclaration')) {
    const from = one.moduleReference;
    if ('expression' in from && isProcess(from.expression)) followVariable(one.id, ['process']);
  }
  for (const one of [...tree.all('ExportNamedDeclaration'), ...tree.all('ExportAllDeclaration')]) {
    if (isProcess(one.source)) note(one, ['process'], 'escape');
  }
  for (const one of tree.all('ImportExpression')) {
    if (!isProcess(one.source)) continue;
    if (tree.parentOf(one)?.type === 'AwaitExpression') follow(one, ['process']);
    else note(one, ['process'], 'escape');
  }
  for (const one of tree.all('CallExpression')) {
    if (isProcess(one.arguments[0]) && LOADS.test(dottedName(tree, one.callee)))
      follow(one, ['process']);
  }
  return accesses;
}

function isExportedFromElsewhere(tree: Tree, identifier: Node): boolean {
  const specifier = tree.parentOf(identifier);
  const statement = specifier?.type === 'ExportSpecifier' && tree.parentOf(specifier);
  return !!statement && 'source' in statement && !!statement.source;
}
