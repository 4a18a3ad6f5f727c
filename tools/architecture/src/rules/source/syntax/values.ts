import type { Node } from 'oxc-parser';
import type { Tree } from './tree.js';

const WRAPPER =
  /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|(Parenthesized|Chain)Expression)$/;

/** Whether a node is a cast, a pair of parentheses or the like, which leaves a value as it is. */
export function isWrapper(node: Node): node is Node & { readonly expression: Node } {
  return WRAPPER.test(node.type);
}

/** The expression inside any casts and parentheses. */
export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The outermost expression that may have this one's value, such as `(node as T) ?? other`. */
export function outermost(tree: Tree, node: Node): Node {
  const parent = tree.parentOf(node);
  if (!parent) return node;
  const passesOn =
    isWrapper(parent) ||
    parent.type === 'AwaitExpression' ||
    (parent.type === 'LogicalExpression' && (parent.operator !== '&&' || parent.right === node)) ||
    (parent.type === 'ConditionalExpression' && parent.test !== node) ||
    (parent.type === 'SequenceExpression' && parent.expressions.at(-1) === node);
  return passesOn ? outermost(tree, parent) : node;
}

/** The text of a string, or of a template with no holes. */
export function writtenOut(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** What an expression stands for, past casts and the file's constants. */
export function definitionOf(tree: Tree, node: Node): Node {
  const seen = new Set<Node>();
  let value = unwrap(node);
  while (!seen.has(value)) {
    seen.add(value);
    const binding = tree.bindingOf(value);
    if (binding?.declaration.type !== 'VariableDeclarator') break;
    const { id, init } = binding.declaration;
    const statement = tree.parentOf(binding.declaration);
    const isConstant = statement?.type === 'VariableDeclaration' && statement.kind === 'const';
    if (isConstant && id === binding.id && init) value = unwrap(init);
  }
  return value;
}

/** The text of a string, a constant, or a template whose holes are constants. */
export function constantText(tree: Tree, node: Node, depth = 0): string | undefined {
  const value = definitionOf(tree, node);
  if (value.type !== 'TemplateLiteral' || depth > 8) return writtenOut(value);
  const holes = value.expressions.map((hole) => constantText(tree, hole, depth + 1));
  if (holes.includes(undefined)) return undefined;
  return value.quasis.map(({ value }, at) => `${value.cooked}${holes[at] ?? ''}`).join('');
}

/** The name that a member expression or a property has. Undefined if it is computed, or for any other node. */
export function keyOf(tree: Tree, node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  return node.computed ? writtenOut(definitionOf(tree, key)) : nameOf(key);
}

/** The name in an identifier, or in the string that takes its place. */
export function nameOf(node: Node): string | undefined {
  return node.type === 'Identifier' ? node.name : writtenOut(node);
}

/** A callee's dotted name, such as `Reflect.get`. A part that has no name is empty. */
export function dottedName(tree: Tree, node: Node): string {
  const value = unwrap(node);
  if (value.type === 'Identifier') return value.name;
  if (value.type !== 'MemberExpression') return '';
  return `${dottedName(tree, value.object)}.${keyOf(tree, value) ?? ''}`;
}

/** The places that use the variable which an identifier declares or names. */
export function usesOf(tree: Tree, identifier: Node): Node[] {
  const binding = tree.bindingOf(identifier);
  return tree
    .referencesTo(nameOf(identifier) ?? '')
    .filter((one) => one !== identifier && tree.bindingOf(one) === binding);
}

/** Whether an identifier's variable is declared by an `export const` or the like. */
export function isExported(tree: Tree, identifier: Node): boolean {
  const declaration = tree.bindingOf(identifier)?.declaration;
  const statement = declaration?.type === 'VariableDeclarator' && tree.parentOf(declaration);
  return !!statement && tree.parentOf(statement)?.type === 'ExportNamedDeclaration';
}
