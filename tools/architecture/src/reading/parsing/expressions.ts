import type { Node, TSImportType } from 'oxc-parser';
import type { ImportedName } from '../codebase.js';

/** Whether a field of a node holds another node. */
export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** An expression without the parentheses and type assertions around it. */
export function bare(node: Node): Node {
  const inner = wrapped(node);
  return inner ? bare(inner) : node;
}

/** The value of a string, or of a template with no expressions. */
export function textOf(node: Node | null | undefined): string | undefined {
  const inner = node && bare(node);
  if (inner?.type === 'Literal') return typeof inner.value === 'string' ? inner.value : undefined;
  if (inner?.type !== 'TemplateLiteral' || inner.expressions.length > 0) return undefined;
  return inner.quasis[0]?.value.cooked ?? undefined;
}

/** A name that is written as an identifier or a string, or else `*`. */
export function keyOf(node: Node, computed = false): string {
  return node.type === 'Identifier' && !computed ? node.name : (textOf(node) ?? '*');
}

/** What is called, such as `require.resolve`. A call of `createRequire` gives `require`. */
export function dottedName(expression: Node, depth = 0): string {
  const node = bare(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (depth > 50) return '';
  if (node.type === 'MemberExpression')
    return `${dottedName(node.object, depth + 1)}.${keyOf(node.property, node.computed)}`;
  if (node.type !== 'CallExpression') return '';
  const callee = dottedName(node.callee, depth + 1);
  return /(?:^|\.)createRequire$/.test(callee) ? 'require' : `${callee}.()`;
}

/** The `A` of `import('x').A.B`. */
export function firstName(qualifier: TSImportType['qualifier']): string {
  if (!qualifier) return '*';
  return qualifier.type === 'Identifier' ? qualifier.name : firstName(qualifier.left);
}

/** The names that the code around a `require` or an `import()` takes from it. */
export function namesTaken(call: Node, parents: readonly Node[]): ImportedName[] {
  let isPromise = call.type === 'ImportExpression';
  let inner = call;
  for (let at = parents.length - 1; at >= 0; at--) {
    const parent = parents[at];
    if (parent?.type === 'ExpressionStatement') return [];
    if (parent?.type === 'VariableDeclarator' && !isPromise) return namesOf(parent.id);
    if (parent?.type === 'AssignmentExpression' && !isPromise) return namesOf(parent.left);
    if (parent?.type === 'MemberExpression' && parent.object === inner) {
      const name = keyOf(parent.property, parent.computed);
      if (!isPromise) return [{ name, typeOnly: false }];
      const outer = parents[at - 1];
      const [callback] = name === 'then' && outer?.type === 'CallExpression' ? outer.arguments : [];
      return namesOf(callback && 'params' in callback ? callback.params[0] : undefined);
    }
    if (parent?.type === 'AwaitExpression') isPromise = false;
    else if (!parent || !wrapped(parent)) break;
    inner = parent;
  }
  return namesOf(undefined);
}

function namesOf(pattern: Node | undefined): ImportedName[] {
  const local = (node: Node | undefined) => node?.type === 'Identifier' && { as: node.name };
  if (pattern?.type !== 'ObjectPattern') return [{ name: '*', ...local(pattern), typeOnly: false }];
  return pattern.properties.map((property) =>
    property.type === 'RestElement'
      ? { name: '*', typeOnly: false }
      : {
          name: keyOf(property.key, property.computed),
          ...local(
            property.value.type === 'AssignmentPattern' ? property.value.left : property.value,
          ),
          typeOnly: false,
        },
  );
}

function wrapped(node: Node): Node | undefined {
  const isWrapper =
    /^(?:(?:Parenthesized|Chain|TSAs|TSSatisfies|TSNonNull)Expression|TSTypeAssertion)$/.test(
      node.type,
    );
  return isWrapper && 'expression' in node && isNode(node.expression) ? node.expression : undefined;
}
