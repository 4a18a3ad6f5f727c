import type { Node } from 'oxc-parser';
import type { Tree } from '../syntax/tree.js';
import { dottedName, isWrapper, unwrap, writtenOut } from '../syntax/values.js';
import { HOLE } from './sql.js';

/** A string of a file, with what its place says about it. */
export interface PlacedString {
  readonly node: Node;
  readonly text: string;
  readonly place: 'sql' | 'table' | 'new table' | 'anywhere';
}

const TAKES_TABLE =
  /\.(selectFrom|insertInto|replaceInto|updateTable|deleteFrom|mergeInto|alterTable|dropTable|\w+Join|table)$/;
const TAKES_TITLE = /^(it|test|describe|suite|bench)(\.|$)/;

const isSum = (node?: Node): node is Node & { type: 'BinaryExpression' } =>
  node?.type === 'BinaryExpression' && node.operator === '+';

function textOf(node: Node): string {
  const value = unwrap(node);
  if (isSum(value)) return textOf(value.left) + textOf(value.right);
  if (value.type !== 'TemplateLiteral') return writtenOut(value) ?? HOLE;
  return value.quasis.map(({ value }) => value.cooked ?? value.raw).join(HOLE);
}

function placeOf(tree: Tree, node: Node): PlacedString['place'] | 'no query' {
  const parent = tree.parentOf(node);
  if (!parent) return 'anywhere';
  if (isWrapper(parent) || parent.type === 'ArrayExpression') return placeOf(tree, parent);
  if (parent.type === 'TaggedTemplateExpression')
    return /sql$|\$(query|execute)Raw$/i.test(dottedName(tree, parent.tag)) ? 'sql' : 'anywhere';
  if ('source' in parent && parent.source === node) return 'no query';
  if (parent.type !== 'CallExpression' || parent.arguments[0] !== node) return 'anywhere';

  const name = dottedName(tree, parent.callee);
  if (TAKES_TABLE.test(name)) return 'table';
  if (/\.create(Table|View)$/.test(name)) return 'new table';
  if (/\bsql\.raw$/.test(name)) return 'sql';
  // The callee of `it.each(cases)(title)` is itself a call.
  const callee = parent.callee.type === 'CallExpression' ? parent.callee.callee : parent.callee;
  const isTitle = node.type !== 'ArrayExpression' && TAKES_TITLE.test(dottedName(tree, callee));
  return isTitle ? 'no query' : 'anywhere';
}

/** The strings that pass a test, but for tests' titles and imports' paths. Those joined by `+` count as one. */
export function stringsIn(tree: Tree, isWanted: (text: string) => boolean): PlacedString[] {
  const wholes = new Set<Node>();
  for (let node of [...tree.all('Literal'), ...tree.all('TemplateLiteral')] as Node[]) {
    for (let sum = tree.parentOf(node); isSum(sum); sum = tree.parentOf(node)) node = sum;
    wholes.add(node);
  }
  return [...wholes].flatMap((node) => {
    const text = textOf(node);
    const isArgument = tree.parentOf(node)?.type === 'CallExpression';
    if (!isArgument && !isWanted(text)) return [];
    const place = placeOf(tree, node);
    if (place === 'no query' || (place !== 'new table' && !isWanted(text))) return [];
    return [{ node, text, place }];
  });
}
