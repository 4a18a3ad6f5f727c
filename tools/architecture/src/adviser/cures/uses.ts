import { visitorKeys, type Node } from 'oxc-parser';
import { aliasesIn, bare, bind, hoist, inside, keyOf, loadedBy } from './scope.js';
import { lookUp, namesIn, varsIn, type Holder, type Scope } from './scope.js';

/** How a name is used. `typeof` is a value's type, and `change` is an assignment to it or into it. */
export type Role =
  'type' | 'typeof' | 'value' | 'call' | 'new' | 'extends' | 'decorator' | 'instanceof' | 'change';

/** One mention of a name from the top of the file, or from another module. */
export interface Use {
  /** Unset for a name of this file. */
  readonly specifier?: string;
  /** The name as its module exports it. */
  readonly name: string;
  readonly role: Role;
  /** The member that is taken from it. */
  readonly member?: string;
  /** The member of the class in which the use stands. A static one begins with `static `. */
  readonly part?: string;
  /** What is done with the variable, if the use is its type. */
  readonly holder?: Holder;
}

const changers = /^(push|pop|shift|unshift|splice|set|add|delete|clear)$/;

/** Finds the names that a piece of syntax takes from outside itself. */
export function usesIn(root: Node, imports: Scope): Use[] {
  const uses: Use[] = [];
  let part: string | undefined;
  const fields: Scope = { names: new Map() };
  const field = (name: string) => lookUp(fields, name) ?? bind(fields, name);

  function mention(node: Node, scope: Scope, role: Role, path: string[], holder?: Holder): void {
    const [first] = path;
    const local = node.type === 'Identifier' || node.type === 'JSXIdentifier' ? node.name : '';
    const asType = role === 'type' ? lookUp(scope, `type ${local}`) : undefined;
    const binding = asType ?? lookUp(role === 'type' && !first ? imports : scope, local);
    if (binding && !binding.alias) return touch(binding, first);
    const specifier = binding?.alias?.specifier ?? (local ? undefined : specifierOf(node));
    const taken = binding?.alias?.name ?? (local || '*');
    const [name = '*', member] = taken === '*' ? path : [taken, ...path];
    const isChange = role === 'call' && member !== undefined && changers.test(path.at(-1) ?? '');
    uses.push({
      name,
      role: isChange && specifier === undefined ? 'change' : role,
      ...(specifier !== undefined && { specifier }),
      ...(member !== undefined && { member }),
      ...(part !== undefined && { part }),
      ...(holder && { holder }),
    });
  }

  /** Follows `a.b.c` down to `a`. */
  function chain(whole: Node, scope: Scope, role: Role, path: string[] = [], holder?: Holder) {
    const node = bare(whole);
    for (let at = whole; at !== node && 'expression' in at; at = at.expression as Node)
      if ('typeAnnotation' in at)
        typed(at.typeAnnotation, scope, {
          touched: new Set(path.slice(0, 1)),
          escapes: path.length === 0,
        });
    if (node.type === 'TSQualifiedName') {
      chain(node.left, scope, role, [node.right.name, ...path], holder);
    } else if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const isComputed = 'computed' in node && node.computed && node.property.type !== 'Literal';
      const key = isComputed ? undefined : keyOf(node.property);
      if (isComputed) walk(node.property, scope);
      if (key === undefined) chain(node.object, scope, role === 'change' ? role : 'value');
      else if (node.object.type === 'ThisExpression') touch(field(key), path[0]);
      else chain(node.object, scope, role, [key, ...path]);
    } else if (/^(JSX)?Identifier$/.test(node.type) || specifierOf(node) !== undefined) {
      mention(node, scope, role, path, holder);
    } else if (node.type === 'CallExpression' && /extends|decorator/.test(role)) {
      chain(node.callee, scope, role);
      for (const argument of node.arguments)
        chain(argument, scope, role === 'extends' ? role : 'value');
      walk(node.typeArguments, scope);
    } else walk(node, scope);
  }

  /** Walks the type of a variable, so that what is touched of the variable counts for the type. */
  function typed(type: Node | null | undefined, scope: Scope, holder: Holder): void {
    if (type?.type === 'TSTypeAnnotation') typed(type.typeAnnotation, scope, holder);
    else if (type?.type === 'TSUnionType')
      for (const each of type.types) typed(each, scope, holder);
    else if (type?.type === 'TSTypeReference') {
      chain(type.typeName, scope, 'type', [], holder);
      walk(type.typeArguments, scope);
    } else walk(type, scope);
  }

  /** Walks a pattern that declares names, which are therefore no uses. */
  function pattern(node: Node | null, scope: Scope): void {
    if (!node) return;
    if ('decorators' in node) all(node.decorators ?? [], scope);
    const holder =
      (node.type === 'Identifier' && lookUp(scope, node.name)) || bind(inside(scope), '');
    if ('typeAnnotation' in node) typed(node.typeAnnotation, scope, holder);
    if (node.type === 'TSParameterProperty') pattern(node.parameter, scope);
    if (node.type === 'RestElement') pattern(node.argument, scope);
    if (node.type === 'ArrayPattern') for (const each of node.elements) pattern(each, scope);
    if (node.type === 'AssignmentPattern') pattern(node.left, scope);
    if (node.type === 'AssignmentPattern') walk(node.right, scope);
    if (node.type !== 'ObjectPattern') return;
    for (const each of node.properties) {
      const isProperty = each.type === 'Property';
      if (isProperty && each.computed) walk(each.key, scope);
      touch(holder, isProperty && !each.computed ? keyOf(each.key) : undefined);
      pattern(isProperty ? each.value : each, scope);
    }
  }

  function callable(node: Node & { params: Node[] }, outer: Scope, loaded?: string): void {
    const scope = inside(outer);
    const body = 'body' in node ? (node.body as Node | null) : null;
    const own = node.type === 'FunctionExpression' ? namesIn(node.id) : [];
    for (const name of [...own, ...varsIn(body)]) bind(scope, name);
    for (const each of node.params)
      for (const name of namesIn(each))
        if (each.type === 'TSParameterProperty') scope.names.set(name, field(name));
        else bind(scope, name);
    if (loaded !== undefined && node.params[0])
      for (const [name, alias] of aliasesIn(node.params[0], loaded)) bind(scope, name, alias);
    for (const each of node.params) pattern(each, scope);
    children(node, scope, ['id', 'params']);
  }

  function walk(node: Node | null | undefined, outer: Scope): void {
    if (!node) return;
    let scope = outer;
    if ('typeParameters' in node && node.typeParameters) {
      scope = inside(outer);
      for (const { name } of node.typeParameters.params) bind(scope, `type ${name.name}`);
    }
    const only = (child: Node, role: Role, key: string) => {
      chain(child, scope, role);
      children(node, scope, [key]);
    };
    const { type } = node;
    if (/^(Identifier|MemberExpression)$/.test(type) || loadedBy(node) !== undefined)
      return chain(node, scope, 'value');
    if (type === 'CallExpression') {
      const [then] = node.arguments;
      const isThen =
        node.callee.type === 'MemberExpression' && keyOf(node.callee.property) === 'then';
      const loaded = isThen && 'object' in node.callee ? loadedBy(node.callee.object) : undefined;
      if (loaded !== undefined && then && 'params' in then) {
        callable(then, scope, loaded);
        return all(node.arguments.slice(1), scope);
      }
      return only(node.callee, 'call', 'callee');
    }
    if (type === 'NewExpression') return only(node.callee, 'new', 'callee');
    if (type === 'TaggedTemplateExpression') return only(node.tag, 'call', 'tag');
    if (type === 'Decorator') return chain(node.expression, scope, 'decorator');
    if (type === 'UpdateExpression') return chain(node.argument, scope, 'change');
    if (type === 'BinaryExpression' && node.operator === 'instanceof')
      return only(node.right, 'instanceof', 'right');
    if (type === 'AssignmentExpression') {
      const { left, right } = node;
      const key =
        left.type === 'MemberExpression' &&
        left.object.type === 'ThisExpression' &&
        keyOf(left.property);
      const held = right.type === 'Identifier' && lookUp(scope, right.name);
      // A parameter that is only kept in a field is used as that field is.
      if (key && held && !held.alias) return void kept.push([held, field(key)]);
      return key ? walk(right, scope) : only(left, 'change', 'left');
    }
    if (type === 'TSTypeReference') return only(node.typeName, 'type', 'typeName');
    if (type === 'TSTypeQuery') return only(node.exprName, 'typeof', 'exprName');
    if (type === 'TSInterfaceHeritage' || type === 'TSClassImplements')
      return only(node.expression, 'type', 'expression');
    if (type === 'TSImportType') {
      mention(node, scope, 'type', pathOf(node.qualifier));
      return walk(node.typeArguments, scope);
    }
    if (type === 'JSXOpeningElement')
      return /^[a-z]/.test(keyOf(node.name) ?? '')
        ? children(node, scope)
        : only(node.name, 'call', 'name');
    if (type === 'VariableDeclarator') {
      pattern(node.id, scope);
      return loadedBy(node.init) === undefined ? walk(node.init, scope) : undefined;
    }
    if (type === 'ClassDeclaration' || type === 'ClassExpression') {
      if (node.superClass) chain(node.superClass, scope, 'extends');
      return children(node, scope, ['id', 'superClass']);
    }
    if (type === 'ClassBody' && part === undefined) {
      for (const each of node.body) {
        const isStatic = 'static' in each && each.static;
        part = `${isStatic ? 'static ' : ''}${('key' in each && keyOf(each.key)) || 'initialiser'}`;
        walk(each, scope);
      }
      part = undefined;
      return;
    }
    if (type === 'PropertyDefinition' && !node.computed) {
      typed(node.typeAnnotation, scope, field(keyOf(node.key) ?? ''));
      return children(node, scope, ['typeAnnotation']);
    }
    if (type === 'TSIndexSignature') return walk(node.typeAnnotation, scope);
    if ('params' in node && !type.startsWith('TSTypeParameter')) return callable(node, scope);
    if (type === 'TSInferType') bind(scope, `type ${node.typeParameter.name.name}`);
    if (/Block|^For|Switch|Catch|TSMappedType|TSConditionalType/.test(type)) scope = inside(scope);
    if (type === 'TSMappedType') bind(scope, `type ${node.key.name}`);
    if (type === 'CatchClause') for (const name of namesIn(node.param)) bind(scope, name);
    if (type === 'BlockStatement' || type === 'TSModuleBlock' || type === 'StaticBlock')
      hoist(scope, node.body);
    if (type === 'SwitchStatement')
      hoist(
        scope,
        node.cases.flatMap((each) => each.consequent),
      );
    if (type === 'ForStatement') hoist(scope, [node.init]);
    if (type === 'ForOfStatement' || type === 'ForInStatement') hoist(scope, [node.left]);
    children(node, scope);
  }

  function all(nodes: readonly (Node | null | undefined)[], scope: Scope): void {
    for (const node of nodes) walk(node, scope);
  }

  function children(node: Node, scope: Scope, except: readonly string[] = []): void {
    // The parser lists the fields of each kind of node that hold other nodes.
    const values = node as unknown as Record<string, Node | Node[] | null | undefined>;
    for (const key of visitorKeys[node.type] ?? []) {
      const isName =
        /^(id|key|label|name|meta|property|parameterName)$/.test(key) && !values['computed'];
      const value = isName || except.includes(key) ? undefined : values[key];
      if (Array.isArray(value)) all(value, scope);
      else walk(value, scope);
    }
  }

  const kept: [Holder, Holder][] = [];
  walk(root, inside(imports));
  for (const [parameter, { touched, escapes }] of kept) {
    for (const member of touched) parameter.touched.add(member);
    parameter.escapes ||= escapes;
  }
  return uses;
}

function touch(holder: Holder, member: string | undefined): void {
  if (member === undefined) holder.escapes = true;
  else holder.touched.add(member);
}

function specifierOf(node: Node): string | undefined {
  return node.type === 'TSImportType' ? node.source.value : loadedBy(node);
}

function pathOf(node: Node | null): string[] {
  if (node?.type === 'TSQualifiedName') return [...pathOf(node.left), node.right.name];
  return node?.type === 'Identifier' ? [node.name] : [];
}
