import { visitorKeys, type Node } from 'oxc-parser';

/** A dotted name that a declaration takes from outside itself. */
export interface Mention {
  readonly start: number;
  /** Set for `import('…').Name`, where `end` closes the call. */
  readonly module?: { readonly from: string; readonly end: number };
  readonly parts: readonly { readonly name: string; readonly end: number }[];
  readonly isValue: boolean;
}

/** Every name that a declaration mentions, apart from its own parameters and members. */
export function mentionsIn(declaration: Node, text: string): Mention[] {
  const mentions: Mention[] = [];

  function visit(node: Node, outer: Scope): void {
    const scope = scopeOf(node, outer);
    const [named, isValue] = nameIn(node);
    const parts = partsOf(named);
    if (named && parts[0] && !(isValue ? scope.values : scope.types).includes(parts[0].name))
      mentions.push({ start: named.start, parts, isValue });
    if (node.type === 'TSImportType') {
      const end = text.indexOf(')', (node.options ?? node.source).end) + 1;
      const module = { from: node.source.value, end };
      mentions.push({ start: node.start, module, parts: partsOf(node.qualifier), isValue: true });
    }
    for (const child of childrenOf(node)) {
      const isInferring = node.type === 'TSConditionalType' && child === node.trueType;
      const types = isInferring ? [...scope.types, ...inferredIn(node.extendsType)] : scope.types;
      visit(child, isInferring ? { ...scope, types } : scope);
    }
  }

  visit(declaration, { types: [], values: [] });
  return mentions;
}

/** The names that a statement, a parameter or a pattern declares. */
export function boundBy(node: Node | null | undefined): string[] {
  if (!node) return [];
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'TSQualifiedName' || node.type === 'AssignmentPattern')
    return boundBy(node.left);
  if (node.type === 'Property') return boundBy(node.value);
  if (node.type === 'RestElement') return boundBy(node.argument);
  if (node.type === 'ObjectPattern') return node.properties.flatMap(boundBy);
  if (node.type === 'ArrayPattern') return node.elements.flatMap(boundBy);
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(boundBy);
  if (node.type === 'ExportNamedDeclaration') return boundBy(node.declaration);
  return 'id' in node ? boundBy(node.id) : [];
}

interface Scope {
  readonly types: readonly string[];
  readonly values: readonly string[];
}

function scopeOf(node: Node, outer: Scope): Scope {
  const members = node.type === 'TSModuleBlock' ? node.body.flatMap(boundBy) : [];
  const generics = 'typeParameters' in node ? (node.typeParameters?.params ?? []) : [];
  const key = node.type === 'TSMappedType' ? [node.key.name] : [];
  const types = [...members, ...key, ...generics.map(({ name }) => name.name)];
  const values = [...members, ...('params' in node ? node.params.flatMap(boundBy) : [])];
  if (types.length + values.length === 0) return outer;
  return { types: [...outer.types, ...types], values: [...outer.values, ...values] };
}

/** The child that names something, and whether that is a value. */
function nameIn(node: Node): [Node | null | undefined, boolean] {
  if (node.type === 'TSTypeReference') return [node.typeName, false];
  if (node.type === 'TSInterfaceHeritage' || node.type === 'TSClassImplements')
    return [node.expression, false];
  if (node.type === 'TSTypeQuery') return [node.exprName, true];
  if (node.type === 'ClassDeclaration') return [node.superClass, true];
  if (node.type === 'TSImportEqualsDeclaration') return [node.moduleReference, true];
  if (node.type === 'VariableDeclarator') return [node.init, true];
  if (node.type === 'ExportSpecifier') return [node.local, true];
  return ['computed' in node && node.computed && 'key' in node ? node.key : undefined, true];
}

function partsOf(node: Node | null | undefined): Mention['parts'] {
  if (node?.type === 'Identifier') return [{ name: node.name, end: node.end }];
  if (node?.type === 'TSQualifiedName') return [...partsOf(node.left), ...partsOf(node.right)];
  if (node?.type === 'MemberExpression')
    return [...partsOf(node.object), ...partsOf(node.property)];
  return [];
}

function inferredIn(node: Node): string[] {
  return node.type === 'TSInferType'
    ? [node.typeParameter.name.name]
    : childrenOf(node).flatMap(inferredIn);
}

function childrenOf(node: Node): Node[] {
  // The parser's own table lists the keys that hold nodes.
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    const field = fields[key];
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}
