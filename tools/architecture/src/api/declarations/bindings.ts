import type { Declarations, Link } from './declarations.js';

/** What a name stands for, once every import and re-export is followed. */
export type Binding =
  | { readonly kind: 'local'; readonly file: Declarations; readonly name: string }
  | { readonly kind: 'module'; readonly file: Declarations; readonly name: string }
  | Foreign;

/** A name from a module that is not followed. `name` is what `file` calls it, and `imported` what that module does. */
export interface Foreign {
  readonly kind: 'foreign';
  readonly file: Declarations;
  readonly name: string;
  readonly imported: string;
  readonly from: string;
}

/** A binding, and whether a step on the way to it passes on only its type. */
export interface Found {
  readonly binding: Binding;
  readonly typeOnly: boolean;
}

/** Opens the module that a file imports, unless that module is not to be followed. */
export type Follow = (file: Declarations, specifier: string) => Declarations | undefined;

/** Looks names up across files. It opens a file only when a name leads there. */
export interface Bindings {
  inScopeOf(file: Declarations, name: string): Found | undefined;
  linkedBy(file: Declarations, link: Link, as: string): Found | undefined;
  exportOf(file: Declarations, name: string): Found | undefined;
  /** The names that a file exports, and each `export *` of a module that is not followed. */
  exportsOf(file: Declarations): { names: string[]; stars: Star[] };
}

/** An `export *` of a module that is not followed. */
export interface Star {
  readonly file: Declarations;
  readonly from: string;
  readonly typeOnly: boolean;
}

export function createBindings(follow: Follow): Bindings {
  // Re-exports may run in a circle.
  const underWay = new Set<string>();

  function inScopeOf(file: Declarations, name: string): Found | undefined {
    if (file.locals.has(name) || file.faults.has(name))
      return { binding: { kind: 'local', file, name }, typeOnly: false };
    const link = file.imports.get(name);
    return link && linkedBy(file, link, name);
  }

  function linkedBy(file: Declarations, link: Link, as: string): Found | undefined {
    const { name, from, typeOnly } = link;
    if (from === undefined) return narrowed(inScopeOf(file, name), typeOnly);
    const next = follow(file, from);
    if (next && name === '*')
      return { binding: { kind: 'module', file: next, name: as }, typeOnly };
    const found = next && (exportOf(next, name) ?? throughForeignStar(next, name));
    if (found) return narrowed(found, typeOnly);
    return { binding: { kind: 'foreign', file, name: as, imported: name, from }, typeOnly };
  }

  function exportOf(file: Declarations, name: string): Found | undefined {
    const key = `${file.path}\0${name}`;
    if (underWay.has(key)) return undefined;
    underWay.add(key);
    const link = file.exports.get(name);
    let found = link && linkedBy(file, link, name);
    for (const { from = '', typeOnly } of name === 'default' ? [] : file.stars) {
      const next = found ? undefined : follow(file, from);
      if (next) found = narrowed(exportOf(next, name), typeOnly);
    }
    underWay.delete(key);
    // A declaration file exports even what it does not mark.
    return found ?? (file.isHandWritten && file.locals.has(name) ? inScopeOf(file, name) : found);
  }

  function throughForeignStar(start: Declarations, name: string): Found | undefined {
    const [star] = exportsOf(start).stars;
    if (!star) return undefined;
    const { file, from, typeOnly } = star;
    return { binding: { kind: 'foreign', file, name, imported: name, from }, typeOnly };
  }

  function exportsOf(start: Declarations): { names: string[]; stars: Star[] } {
    const names = new Set<string>();
    const stars: Star[] = [];
    const files = new Map([[start, false]]);
    for (const [file, isNarrowed] of files) {
      for (const name of file.exports.keys())
        if (name !== 'default' || file === start) names.add(name);
      for (const { from = '', typeOnly } of file.stars) {
        const next = follow(file, from);
        if (!next) stars.push({ file, from, typeOnly: typeOnly || isNarrowed });
        else if (!files.has(next)) files.set(next, typeOnly || isNarrowed);
      }
    }
    return { names: [...names], stars };
  }

  return { inScopeOf, linkedBy, exportOf, exportsOf };
}

function narrowed(found: Found | undefined, typeOnly: boolean): Found | undefined {
  return found && typeOnly ? { ...found, typeOnly } : found;
}
