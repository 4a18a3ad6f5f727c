import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArchitectureError } from '../../error.js';
import type { Codebase, Import, Package, SourceFile } from '../../reading/codebase.js';
import { outlineOf, type Declaration, type Outline, type Reference } from './outline.js';

/** A name as one file exports it. */
export interface Hop {
  readonly file: string;
  readonly name: string;
}

/** The way of a name through barrels to its declaration. */
export interface Route {
  readonly hops: readonly Hop[];
  readonly declaration?: Declaration;
  /** Set if the last hop takes the name from outside the repository. */
  readonly outside?: Required<Reference>;
}

/** A name that a file imports or re-exports, with the statement that does so. */
export interface Taking {
  readonly file: string;
  readonly statement: Import;
  /** The name as the other module exports it. */
  readonly name: string;
}

/** Answers questions about names across files. It parses a file when it is first asked about it. */
export class Symbols {
  readonly #files: ReadonlyMap<string, SourceFile>;
  readonly #packages: ReadonlyMap<string, Package>;
  readonly #outlines = new Map<string, Outline>();
  readonly #exported = new Map<string, ReadonlyMap<string, Hop>>();
  readonly #importers = new Map<string, Map<string, Taking[]>>();
  readonly #importingFiles = new Map<string, string[]>();
  readonly #targets = new Map<string, string>();

  constructor(readonly codebase: Codebase) {
    this.#files = new Map(codebase.files.map((file) => [file.path, file]));
    this.#packages = new Map(codebase.packages.map((each) => [each.folder, each]));
    for (const { path: file, imports } of codebase.files)
      for (const statement of imports) {
        if (statement.target.kind !== 'file') continue;
        this.#targets.set(`${file}\0${statement.specifier}`, statement.target.path);
        append(this.#importingFiles, statement.target.path, file);
        const byName = this.#importers.get(statement.target.path) ?? new Map<string, Taking[]>();
        this.#importers.set(statement.target.path, byName);
        for (const { name } of statement.names) append(byName, name, { file, statement, name });
      }
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  importsOf(file: string): readonly Import[] {
    return this.#files.get(file)?.imports ?? [];
  }

  filesImporting(file: string): readonly string[] {
    return this.#importingFiles.get(file) ?? [];
  }

  outline(file: string): Outline {
    const known = this.#outlines.get(file) ?? outlineOf(file, this.#read(file));
    this.#outlines.set(file, known);
    return known;
  }

  #read(file: string): string {
    try {
      return this.has(file) ? readFileSync(join(this.codebase.root, file), 'utf8') : '';
    } catch (cause) {
      throw new ArchitectureError(`${file} could not be read: ${String(cause)}`, { cause });
    }
  }

  targetOf(file: string, specifier: string): string | undefined {
    return this.#targets.get(`${file}\0${specifier}`);
  }

  packageOf(path: string): Package | undefined {
    const folder = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    return this.#packages.get(folder) ?? (folder ? this.packageOf(folder) : undefined);
  }

  /** The specifier under which a package publishes the file. */
  entryOf(file: string): string | undefined {
    return this.packageOf(file)?.entries.find((entry) => entry.file === file)?.specifier;
  }

  /** Every name that a file exports, with the file that names it in an export of its own. */
  exportsOf(file: string): ReadonlyMap<string, Hop> {
    const known = this.#exported.get(file);
    if (known) return known;
    const names = new Map<string, Hop>();
    const [queue, first] = [new Set([file]), new Map<string, string>()];
    for (const each of queue) {
      const source = this.#files.get(each);
      // The reader has the names of a module already, which spares a barrel's other files the parser.
      const listed = source?.exports.map(({ name }) => name) ?? [];
      for (const name of each === file ? this.outline(file).exports.keys() : listed)
        if (!names.has(name) && (each === file || name !== 'default'))
          names.set(name, { file: first.get(each) ?? file, name });
      for (const { form, names: taken, target } of source?.imports ?? []) {
        const isStar = form === 're-export' && taken.some(({ name, as }) => name === '*' && !as);
        if (!isStar || target.kind !== 'file' || queue.has(target.path)) continue;
        queue.add(target.path);
        first.set(target.path, first.get(each) ?? target.path);
      }
    }
    this.#exported.set(file, names);
    return names;
  }

  /** Follows a name that a file uses. */
  follow(file: string, { specifier, name }: Reference, hops: readonly Hop[] = []): Route {
    if (specifier === undefined) {
      const declaration = this.outline(file).declarations.get(name);
      return { hops, ...(declaration && { declaration }) };
    }
    const target = this.targetOf(file, specifier);
    if (target !== undefined) return this.route(target, name, hops);
    const made = this.importsOf(file).find((each) => each.specifier === specifier);
    return { hops, ...(made && 'name' in made.target && { outside: { specifier, name } }) };
  }

  /** Follows a name that a file exports. */
  route(file: string, name: string, before: readonly Hop[] = []): Route {
    if (before.some((hop) => hop.file === file && hop.name === name)) return { hops: before };
    const hops = [...before, { file, name }];
    const reference = this.outline(file).exports.get(name);
    if (reference) return this.follow(file, reference, hops);
    const next = this.exportsOf(file).get(name);
    return next ? this.route(next.file, name, hops) : { hops };
  }

  /** The declarations of a file that use one of its own, or a name of another module. */
  usersIn(file: string, { specifier, name }: Reference): Declaration[] {
    return [...this.outline(file).declarations.values()].filter(({ uses }) =>
      uses.some((use) => use.specifier === specifier && (use.name === name || use.name === '*')),
    );
  }

  /** The names under which a file passes on what it takes. */
  passedOn({ file, statement, name }: Taking): string[] {
    const { exports, stars } = this.outline(file);
    const named = [...exports].filter(
      ([, each]) => each.specifier === statement.specifier && [name, '*'].includes(each.name),
    );
    const isStar = stars.includes(statement.specifier) && name !== 'default' && !exports.has(name);
    return [...named.map(([as]) => as), ...(isStar ? [name] : [])];
  }

  /** Who takes a name from a file, by that name or through the whole module. */
  takersOf({ file, name }: Hop): Taking[] {
    const byName = this.#importers.get(file);
    const whole = (byName?.get('*') ?? []).map((each) => ({ ...each, name }));
    const takes = (each: Taking) =>
      this.passedOn(each).length > 0 ||
      this.usersIn(each.file, { specifier: each.statement.specifier, name }).length > 0;
    return [...(byName?.get(name) ?? []), ...whole.filter(takes)];
  }

  /** Who takes a declaration from its own file. */
  importersOf({ file, name }: Declaration): Taking[] {
    return [...this.outline(file).exports]
      .filter(([, each]) => each.specifier === undefined && each.name === name)
      .flatMap(([as]) => this.takersOf({ file, name: as }));
  }

  /** The takings, and those of all who get the same names from them in turn. */
  onward(takings: readonly Taking[]): Taking[] {
    const [all, seen] = [[...takings], new Set<string>()];
    for (const taking of all)
      for (const name of this.passedOn(taking))
        if (seen.size < seen.add(`${taking.file}\0${name}`).size)
          all.push(...this.takersOf({ file: taking.file, name }));
    return all;
  }
}

/** Adds a value to the list under a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
