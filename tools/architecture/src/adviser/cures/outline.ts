import { parseSync, type Node } from 'oxc-parser';
import { aliasesIn, bare, bind, keyOf, loadedBy, namesIn, type Scope } from './scope.js';
import { shapeOf, type Shape } from './shape.js';
import { usesIn, type Use } from './uses.js';

/** Something at the top of a file. A `statement` declares nothing, and is named for its line. */
export interface Declaration extends Shape {
  readonly file: string;
  readonly name: string;
  readonly kind: 'type' | 'class' | 'function' | 'constant' | 'variable' | 'statement';
  readonly uses: readonly Use[];
  readonly lines: number;
}

/** A name of this file, or with a specifier a name of another module. */
export interface Reference {
  readonly specifier?: string;
  readonly name: string;
}

/** What a file declares, and which names each declaration needs. It keeps no syntax tree. */
export interface Outline {
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly exports: ReadonlyMap<string, Reference>;
  /** The declarations that it exports by naming them again, as `export { a }` does. */
  readonly listed: ReadonlySet<string>;
  /** The specifiers of its `export *`. */
  readonly stars: readonly string[];
  /** Whether it ends its statements with semicolons, and which quotes it puts around specifiers. */
  readonly style: { readonly quote: string; readonly end: string };
}

/** Outlines one file. */
export function outlineOf(file: string, text: string): Outline {
  const { body } = parseSync(file, text, /\.[cm]?js$/.test(file) ? { lang: 'jsx' } : {}).program;
  const imports = importsOf(body);
  const declarations = new Map<string, Declaration>();
  const exports = new Map<string, Reference>();
  const stars: string[] = [];
  const listed = new Set<string>();
  const exportLocal = (as: string, name: string) =>
    exports.set(as, imports.names.get(name)?.alias ?? { name });
  let [line, counted] = [1, 0];

  function declare(name: string, node: Node, kind = kindOf(node)): void {
    const earlier = declarations.get(name);
    const shape = shapeOf(node, text);
    // Overloads, and a type and a value of one name, can only move together.
    declarations.set(name, {
      ...earlier,
      ...shape,
      file,
      name,
      kind: earlier && (kind === 'type' || earlier.kind === 'class') ? earlier.kind : kind,
      members: new Map([...(earlier?.members ?? []), ...shape.members]),
      uses: [...(earlier?.uses ?? []), ...usesIn(node, imports)],
      lines: (earlier?.lines ?? 0) + text.slice(node.start, node.end).split('\n').length,
    });
  }

  function exportValue(as: string, node: Node): void {
    const specifier = loadedBy(node);
    if (specifier !== undefined) return void exports.set(as, { specifier, name: '*' });
    if (node.type === 'MemberExpression' && !node.computed) {
      const [source, name] = [loadedBy(node.object), keyOf(node.property)];
      if (source && name) return void exports.set(as, { specifier: source, name });
    }
    if (node.type === 'Identifier') listed.add(node.name);
    const isNamed = node.type.endsWith('Declaration') || node.type === 'TSDeclareFunction';
    const name = node.type === 'Identifier' ? node.name : isNamed && 'id' in node && keyOf(node.id);
    if (node.type !== 'Identifier') declare(name || as, node);
    exportLocal(as, name || as);
  }

  /** Reads a statement, and gives the names that it declares. */
  function read(node: Node): string[] {
    if (node.type === 'VariableDeclaration') {
      return node.declarations.flatMap((each) => {
        const names = namesIn(each.id);
        const kind = node.kind === 'const' ? kindOf(each.init ?? each) : 'variable';
        if (loadedBy(each.init) === undefined) for (const name of names) declare(name, each, kind);
        return names;
      });
    }
    if ('id' in node && node.id?.type === 'Identifier' && !('global' in node && node.global)) {
      if (!imports.names.has(node.id.name)) declare(node.id.name, node);
      return [node.id.name];
    }
    const assigned = node.type === 'ExpressionStatement' ? node.expression : undefined;
    if (assigned?.type === 'AssignmentExpression') {
      const left = text.slice(assigned.left.start, assigned.left.end);
      const [isExport, name] = /^module\.exports$|^(?:module\.)?exports\.(\w+)$/.exec(left) ?? [];
      if (isExport && !name && assigned.right.type === 'ObjectExpression') {
        for (const each of assigned.right.properties)
          if (each.type === 'Property') exportValue(keyOf(each.key) ?? 'default', each.value);
          else declare('default', each);
      } else if (isExport) exportValue(name ?? 'default', assigned.right);
      if (isExport) return [];
    }
    line += text.slice(counted, node.start).split('\n').length - 1;
    counted = node.start;
    declare(`the statement on line ${line}`, node, 'statement');
    return [];
  }

  for (const node of body) {
    if (node.type === 'ImportDeclaration') continue;
    if (node.type === 'ExportAllDeclaration') {
      const as = keyOf(node.exported);
      if (as === undefined) stars.push(node.source.value);
      else exports.set(as, { specifier: node.source.value, name: '*' });
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of node.declaration ? read(node.declaration) : []) exportLocal(name, name);
      for (const each of node.specifiers) {
        const [as = '', name = ''] = [keyOf(each.exported), keyOf(each.local)];
        if (node.source) exports.set(as, { specifier: node.source.value, name });
        else exportLocal(as, name);
        if (!node.source) listed.add(name);
      }
    } else if (node.type === 'ExportDefaultDeclaration') exportValue('default', node.declaration);
    else if (node.type === 'TSExportAssignment') exportValue('default', node.expression);
    else read(node);
  }
  const [, quote = "'", end = ';'] = /\bfrom (['"]).*?['"](;?)/.exec(text) ?? [];
  return { declarations, exports, listed, stars, style: { quote, end } };
}

function importsOf(body: readonly Node[]): Scope {
  const scope: Scope = { names: new Map() };
  for (const node of body) {
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = (each.type === 'ImportSpecifier' && keyOf(each.imported)) || whole;
        bind(scope, each.local.name, { specifier: node.source.value, name });
      }
    } else if (node.type === 'TSImportEqualsDeclaration') {
      if (node.moduleReference.type === 'TSExternalModuleReference')
        bind(scope, node.id.name, { specifier: node.moduleReference.expression.value, name: '*' });
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        const specifier = loadedBy(init);
        if (specifier !== undefined)
          for (const [name, alias] of aliasesIn(id, specifier)) bind(scope, name, alias);
      }
    }
  }
  return scope;
}

function kindOf(node: Node): Declaration['kind'] {
  const { type } = bare(node);
  if (type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration') return 'type';
  if (type.startsWith('Class')) return 'class';
  return type.includes('Function') ? 'function' : 'constant';
}

/** Whether a file holds only declarations of types. */
export function isAmbient(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}
