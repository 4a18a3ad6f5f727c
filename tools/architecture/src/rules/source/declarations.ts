import type { Node } from 'oxc-parser';
import { breach, type Sighting } from './source-rule.js';
import { rangeOf, type Tree } from './syntax/tree.js';
import {
  constantText,
  definitionOf,
  dottedName,
  isExported,
  keyOf,
  nameOf,
  outermost,
  usesOf,
} from './syntax/values.js';

/** The names that a file declares with these functions, and the calls whose names cannot be read. */
export function declarationsIn(tree: Tree, functions: readonly string[]): Sighting[] {
  const sightings: Sighting[] = [];
  const seen = new Set<Node>();

  const isInsideDeclarer = (node: Node | undefined): boolean =>
    !!node &&
    (('id' in node && !!node.id && functions.includes(nameOf(node.id) ?? '')) ||
      isInsideDeclarer(tree.parentOf(node)));

  /** Follows one use of a function. The file that defines the function may wrap it. */
  function follow(start: Node, name: string, isDefinedHere = false): void {
    if (seen.has(start)) return;
    seen.add(start);
    const node = outermost(tree, start);
    const parent = tree.parentOf(node);
    const refuse = (finding: string): void => {
      if (!isDefinedHere && !isInsideDeclarer(node)) sightings.push(breach(start, name, finding));
    };
    const declare = (argument: Node | null | undefined, call: Node): void => {
      const subject = argument ? constantText(tree, argument) : undefined;
      if (subject === undefined) return refuse(`${name} is given a name that is computed`);
      const holder = tree.parentOf(outermost(tree, call));
      const isShared = holder?.type === 'VariableDeclarator' && isExported(tree, holder.id);
      sightings.push({ range: rangeOf(call), subject, kind: isShared ? 'exported' : 'local' });
    };

    if (!parent || /^(Unary|Binary)Expression$/.test(parent.type)) return;
    if ('callee' in parent && parent.callee === node) return declare(parent.arguments[0], parent);
    if (parent.type === 'VariableDeclarator' && !isExported(tree, parent.id))
      return followVariable(parent.id, name, isDefinedHere);
    if (parent.type === 'ExportSpecifier' && nameOf(parent.exported) === name) return;
    if (
      parent.type === 'MemberExpression' &&
      !/^(call|apply|bind)$/.test(keyOf(tree, parent) ?? '')
    )
      return;
    const list = mappedList(tree, parent);
    if (list) return list.forEach((element) => declare(element, element ?? parent));
    refuse(`${name} is handed on, so the names that it declares cannot be read`);
  }

  function followVariable(id: Node, name: string, isDefinedHere = false): void {
    for (const use of usesOf(tree, id)) follow(use, name, isDefinedHere);
  }

  for (const name of functions) {
    for (const one of tree.referencesTo(name)) {
      const binding = tree.bindingOf(one);
      follow(one, name, !!binding && isDefinition(binding.declaration, binding.id));
    }
    for (const one of tree.all('ImportSpecifier')) {
      if (nameOf(one.imported) === name) followVariable(one.local, name);
    }
    for (const one of tree.all('MemberExpression')) {
      const key = keyOf(tree, one);
      if (key === name || (name.endsWith(`.${key}`) && dottedName(tree, one) === name))
        follow(one, name);
    }
    for (const one of tree.all('Property')) {
      if (tree.parentOf(one)?.type !== 'ObjectPattern' || keyOf(tree, one) !== name) continue;
      followVariable(one.value.type === 'AssignmentPattern' ? one.value.left : one.value, name);
    }
  }
  return sightings;
}

function isDefinition(declaration: Node, id: Node): boolean {
  if (!('id' in declaration) || declaration.id !== id) return false;
  return declaration.type !== 'VariableDeclarator' || /Function/.test(declaration.init?.type ?? '');
}

/** The elements of the list in `['a', 'b'].map(declare)`. */
function mappedList(tree: Tree, call: Node): readonly (Node | null)[] | undefined {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const list = definitionOf(tree, call.callee.object);
  const isMapped = keyOf(tree, call.callee) === 'map' && list.type === 'ArrayExpression';
  return isMapped ? list.elements : undefined;
}
