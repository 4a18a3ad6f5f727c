import {
  parseSync,
  type Comment,
  type Directive,
  type ModuleExportName,
  type Node,
  type Span,
  type Statement,
} from 'oxc-parser';
import { isolatedDeclarationSync } from 'oxc-transform';
import { ArchitectureError } from '../../error.js';
import { faultsIn, type Fault } from './faults.js';

/** What one file declares, without its bodies. */
export interface Declarations {
  readonly path: string;
  /** The file as a declaration file. Every span refers to this text. */
  readonly text: string;
  readonly isHandWritten: boolean;
  readonly comments: readonly Comment[];
  readonly locals: Map<string, Declaration[]>;
  readonly imports: Map<string, Link>;
  readonly exports: Map<string, Link>;
  /** Each `export *`. */
  readonly stars: Link[];
  /** The specifiers of imports that take no name. */
  readonly effects: string[];
  /** Each `declare global` and `declare module`. */
  readonly augmentations: Declaration[];
  /** What keeps a declaration from being read, by its name. */
  readonly faults: ReadonlyMap<string, Fault>;
}

/** A name in another module, or in this one if `from` is unset. `*` is the whole module. */
export interface Link {
  readonly name: string;
  readonly from?: string | undefined;
  readonly typeOnly: boolean;
}

/** One declaration of one name. A variable's node is its declarator, and `keyword` precedes it. */
export interface Declaration {
  readonly node: Node;
  readonly id?: Span | undefined;
  readonly keyword?: string;
  readonly hasDoc: boolean;
}

/** The name of a default export that has none of its own. */
const ANONYMOUS = '_default';

/** Derives a file's declarations from that file alone, which needs no build and no type check. */
export function declarationsOf(path: string, source: string): Declarations {
  const isHandWritten = /\.d\.[cm]?ts$/.test(path);
  const { code, errors } = isHandWritten
    ? { code: source, errors: [] }
    : isolatedDeclarationSync(path, source);
  // An export that takes a value apart leaves a statement with no name, besides its error.
  const text = code.replace(/^\s*(export )?(declare )?(const|let|var) ?;$/gm, '');
  const { program, comments, errors: unparsed } = parseSync('declarations.d.ts', text);
  const { faults, exported } = faultsIn(path, source, errors, ANONYMOUS);
  // A file that the parser gave up on must not pass for one that exports nothing.
  if (unparsed[0] && program.body.length === 0) {
    const [fault] = faults.values();
    const cause = fault ? `Line ${fault.line}: ${fault.message}` : unparsed[0].message;
    throw new ArchitectureError(`The declarations of ${path} cannot be derived. ${cause}`);
  }
  const file: Declarations = {
    ...{ path, text, isHandWritten, comments, faults },
    ...{ locals: new Map(), imports: new Map(), exports: new Map() },
    ...{ stars: [], effects: [], augmentations: [] },
  };
  let previousEnd = 0;
  for (const statement of program.body) {
    const before = comments.filter(({ start }) => start >= previousEnd && start < statement.start);
    read(file, statement, before.some(isDoc));
    previousEnd = statement.end;
  }
  for (const name of exported) file.exports.set(name, { name, typeOnly: false });
  return file;
}

/** A comment that holds only tags says nothing of what a name is for. */
function isDoc({ type, value }: Comment): boolean {
  return type === 'Block' && /^\*[\s*]*[^\s*@]/.test(value);
}

function read(file: Declarations, statement: Directive | Statement, hasDoc: boolean): void {
  const exportAs = (as: string, name: string): unknown =>
    file.exports.set(as, { name, typeOnly: false });
  if (statement.type === 'ImportDeclaration') {
    const from = statement.source.value;
    if (statement.specifiers.length === 0) file.effects.push(from);
    for (const one of statement.specifiers) {
      const isNamed = one.type === 'ImportSpecifier';
      const whole = one.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const typeOnly = statement.importKind === 'type' || (isNamed && one.importKind === 'type');
      const name = isNamed ? nameOf(one.imported) : whole;
      file.imports.set(one.local.name, { name, from, typeOnly });
    }
  } else if (statement.type === 'ExportAllDeclaration') {
    const typeOnly = statement.exportKind === 'type';
    const link = { name: '*', from: statement.source.value, typeOnly };
    if (statement.exported) file.exports.set(nameOf(statement.exported), link);
    else file.stars.push(link);
  } else if (statement.type === 'ExportNamedDeclaration') {
    for (const { local, exported, exportKind } of statement.specifiers) {
      const typeOnly = statement.exportKind === 'type' || exportKind === 'type';
      const from = statement.source?.value;
      file.exports.set(nameOf(exported), { name: nameOf(local), from, typeOnly });
    }
    if (statement.declaration)
      for (const name of declare(file, statement.declaration, hasDoc)) exportAs(name, name);
  } else if (
    statement.type === 'ExportDefaultDeclaration' ||
    statement.type === 'TSExportAssignment'
  ) {
    const node = 'declaration' in statement ? statement.declaration : statement.expression;
    const [name] = node.type === 'Identifier' ? [node.name] : declare(file, node, hasDoc);
    exportAs('default', name ?? ANONYMOUS);
  } else declare(file, statement, hasDoc);
}

/** Files a declaration under the names that it declares, and returns those. */
function declare(file: Declarations, node: Node, hasDoc: boolean): string[] {
  const add = (name: string, declaration: Declaration): string[] => {
    file.locals.set(name, [...(file.locals.get(name) ?? []), declaration]);
    return [name];
  };
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap((one) => {
      if (one.id.type !== 'Identifier') return [];
      // The span of a variable's name takes in its annotation.
      const id = { start: one.start, end: one.start + one.id.name.length };
      return add(one.id.name, { node: one, id, keyword: node.kind, hasDoc });
    });
  if (!('id' in node)) return [];
  if (node.type === 'TSImportEqualsDeclaration' && 'expression' in node.moduleReference) {
    const from = node.moduleReference.expression.value;
    file.imports.set(node.id.name, { name: '*', from, typeOnly: node.importKind === 'type' });
    return [node.id.name];
  }
  if (node.type === 'TSModuleDeclaration' && (node.kind === 'global' || 'value' in node.id)) {
    file.augmentations.push({ node, hasDoc });
    return [];
  }
  let id: Node | null | undefined = node.id;
  while (id?.type === 'TSQualifiedName') id = id.left;
  return id?.type === 'Identifier'
    ? add(id.name, { node, id, hasDoc })
    : add(ANONYMOUS, { node, hasDoc });
}

function nameOf(name: ModuleExportName): string {
  return name.type === 'Literal' ? name.value : name.name;
}
