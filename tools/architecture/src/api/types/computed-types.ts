import ts from 'typescript';
import { broken, type Change } from './change.js';
import { FLOWS, pairs, type Comparison, type Place } from './comparison.js';
import { isForeign, targetOf } from './program.js';

/** The declaration of a conditional or mapped type that waits for its type arguments. */
export function formulaOf(type: ts.Type): ts.Node | undefined {
  // The flag says which kind of type this is.
  if (type.flags & ts.TypeFlags.Conditional) return (type as ts.ConditionalType).root.node;
  const isResolved =
    type.getProperties().length > 0 || (isForeign(type.getSymbol()) && type.getStringIndexType());
  return isResolved ? undefined : type.getSymbol()?.declarations?.find(ts.isMappedTypeNode);
}

/**
 * No checker can tell whether two formulas agree for every argument. So they must be written alike,
 * and the types that they name are compared both ways.
 */
export function compareFormulas(
  { checker, compare }: Comparison,
  released: ts.Node,
  today: ts.Node,
  { path }: Place,
): Change[] {
  const changes: Change[] = [];
  const childrenOf = (node: ts.Node): ts.Node[] => {
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    return children;
  };
  const declaredBy = (node: ts.Node): ts.Type | undefined => {
    const symbol = checker.getSymbolAtLocation(node);
    const target = symbol && targetOf(checker, symbol);
    return target && target.flags & ts.SymbolFlags.Type
      ? checker.getDeclaredTypeOfSymbol(target)
      : undefined;
  };

  function alike(old: ts.Node, now: ts.Node): boolean {
    if (old.kind !== now.kind) return false;
    if (ts.isTypeOperatorNode(old) && ts.isTypeOperatorNode(now) && old.operator !== now.operator)
      return false;
    if (ts.isLiteralExpression(old) && ts.isLiteralExpression(now)) return old.text === now.text;
    if (ts.isIdentifier(old) && ts.isIdentifier(now)) {
      const [before, after] = [declaredBy(old), declaredBy(now)];
      if (before && after && !before.isTypeParameter())
        changes.push(...FLOWS.flatMap((flow) => compare(before, after, { path, flow })));
      return old.text.replace(/\$\d+$/, '') === now.text;
    }
    const [left, right] = [childrenOf(old), childrenOf(now)];
    return left.length === right.length && pairs(left, right).every((pair) => alike(...pair));
  }

  return released === today || alike(released, today)
    ? changes
    : [broken(path, 'is computed in another way, which cannot be shown to give the same types')];
}
