import type { Node } from 'oxc-parser';
import { bare, keyOf } from './scope.js';

/** How a declaration looks from outside, in the words of its source. */
export interface Shape {
  /** What follows its name in an interface: `(id: string): number` or `: string`. */
  readonly signature?: string;
  /** The same for each member. A static member's key begins with `static `. */
  readonly members: ReadonlyMap<string, string>;
  /** The name of the class or interface from which it has further members. */
  readonly inherits?: string;
  /** The type parameters of a class or an interface. */
  readonly generics?: string;
}

/** Reads the signatures that a declaration has written out. */
export function shapeOf(declared: Node, text: string): Shape {
  const source = (node: Node | null | undefined) =>
    node
      ? text
          .slice(node.start, node.end)
          .replace(/\/\*[^]*?\*\/|(?<=\s)\/\/.*/g, '')
          .replace(/\s+/g, ' ')
      : '';
  const typeOf = (node: Node) => ('typeAnnotation' in node ? source(node.typeAnnotation) : '');

  function parameter(node: Node, index: number, isOptional = false): string {
    if (node.type === 'TSParameterProperty') return parameter(node.parameter, index);
    if (node.type === 'RestElement') return source(node);
    if (node.type === 'AssignmentPattern') {
      const guess = typeOf(node.left) ? '' : literalType(node.right);
      return parameter(node.left, index, true) + guess;
    }
    const mark = isOptional || ('optional' in node && node.optional) ? '?' : '';
    return `${keyOf(node) ?? `argument${index + 1}`}${mark}${typeOf(node)}`;
  }

  /** An interface must state the result that a function leaves to be inferred. */
  function resultOf(node: Node): string {
    const body = 'body' in node && !Array.isArray(node.body) ? node.body : undefined;
    const isVoid =
      typeof body === 'object' &&
      body?.type === 'BlockStatement' &&
      !/\b(return\b(?!\s*[;}])|yield\b)/.test(text.slice(body.start, body.end));
    const result = isVoid ? 'void' : 'unknown';
    return 'async' in node && node.async ? `: Promise<${result}>` : `: ${result}`;
  }

  function signatureOf(node: Node, isConstructor = false): string {
    if ('params' in node && 'returnType' in node) {
      const parameters = node.params.map((each, index) => parameter(each, index)).join(', ');
      return `${source(node.typeParameters)}(${parameters})${source(node.returnType) || (isConstructor ? '' : resultOf(node))}`;
    }
    const written = typeOf(node.type === 'VariableDeclarator' ? node.id : node);
    const value = valueOf(node);
    if (written || !value) return written;
    if (value.type === 'NewExpression')
      return `: ${source(value.callee)}${source(value.typeArguments)}`;
    if ('kind' in node && node.kind === 'get' && 'returnType' in value)
      return source(value.returnType);
    return 'params' in value ? signatureOf(value, isConstructor) : literalType(value);
  }

  const value = valueOf(declared) ?? declared;
  const members = new Map<string, string>();
  for (const member of membersOf(value)) {
    const name = 'key' in member ? keyOf(member.key) : undefined;
    const key = `${'static' in member && member.static ? 'static ' : ''}${name}`;
    // Of several overloads the last is the widest.
    if (name !== undefined && !('kind' in member && member.kind === 'set'))
      members.set(key, signatureOf(member, name === 'constructor'));
    const constructor = name === 'constructor' ? valueOf(member) : undefined;
    for (const each of constructor && 'params' in constructor ? constructor.params : [])
      if (each.type === 'TSParameterProperty') {
        const [, field = '', type = ''] = /^([^?:]+)(.*)$/.exec(parameter(each, 0)) ?? [];
        members.set(field, each.parameter.type === 'AssignmentPattern' ? type.slice(1) : type);
      }
  }
  const signature = declared.type === 'TSTypeAliasDeclaration' ? '' : signatureOf(declared);
  const inherits = /^: (\w+)/.exec(signature)?.[1] ?? keyOf(parentOf(value));
  const generics =
    'typeParameters' in value && !('params' in value) ? source(value.typeParameters) : '';
  return {
    members,
    ...(generics && { generics }),
    ...(signature && { signature }),
    ...(inherits && { inherits }),
  };
}

function valueOf(node: Node): Node | undefined {
  if (node.type === 'VariableDeclarator') return node.init ? bare(node.init) : undefined;
  return 'key' in node && 'value' in node && node.value ? bare(node.value) : undefined;
}

function literalType(node: Node): string {
  return node.type === 'Literal' && typeof node.value !== 'object' ? `: ${typeof node.value}` : '';
}

function membersOf(node: Node): readonly Node[] {
  if (node.type === 'ObjectExpression') return node.properties;
  if (node.type === 'TSTypeLiteral') return node.members;
  if (node.type === 'TSTypeAliasDeclaration') return membersOf(node.typeAnnotation);
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  return isClass || node.type === 'TSInterfaceDeclaration' ? node.body.body : [];
}

function parentOf(node: Node): Node | null | undefined {
  if (node.type === 'NewExpression') return node.callee;
  if (node.type === 'TSInterfaceDeclaration') return node.extends[0]?.expression;
  return 'superClass' in node ? node.superClass : undefined;
}
