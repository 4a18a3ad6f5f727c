import type { Program } from 'oxc-parser';

/** What was read from a repository. Every path is relative to `root`, with forward slashes, and every list is sorted. */
export interface Codebase {
  readonly root: string;
  readonly files: readonly SourceFile[];
  /** Every folder with a package.json or a project.json. The root's own has the folder `''`. */
  readonly packages: readonly Package[];
}

export interface Package {
  /** The name in its package.json or project.json, or else its folder's. */
  readonly name: string;
  readonly folder: string;
  /** Missing in an Nx project that has only a project.json. */
  readonly manifest?: Manifest;
  /** The source files that others may enter by: from `exports`, else `main` or `types`, else a tsconfig path, else its index. */
  readonly entries: readonly { readonly specifier: string; readonly file: string }[];
  /** The source files behind its `bin`. */
  readonly commands: readonly string[];
}

export interface Manifest {
  readonly name?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
  readonly scripts?: Readonly<Record<string, string>>;
  readonly [field: string]: unknown;
}

export interface SourceFile {
  readonly path: string;
  /** A hash of the file's content. It is set when the reading uses a cache. */
  readonly hash?: string;
  readonly imports: readonly Import[];
  /** The names that the file exports, apart from those that `export *` passes on. */
  readonly exports: readonly Export[];
  /** What each finder found, by its name. Read it with `factsOf`. */
  readonly facts: Readonly<Record<string, unknown>>;
}

export interface Export {
  readonly name: string;
  readonly line: number;
  readonly typeOnly: boolean;
}

/** One mention of another module, in any form. */
export interface Import {
  readonly specifier: string;
  readonly line: number;
  readonly form:
    | 'import'
    | 're-export'
    | 'dynamic'
    | 'require'
    | 'import-type'
    | 'jsdoc'
    | 'augmentation'
    | 'reference'
    | 'mock';
  /** Whether its syntax says that only types are taken. */
  readonly typeOnly: boolean;
  /** Empty for an import that is there for its effects. */
  readonly names: readonly ImportedName[];
  /** How the specifier was followed: as a path, as a package's name, or through a tsconfig path or `#` import. */
  readonly via: 'path' | 'package' | 'alias';
  readonly target: Target;
}

export interface ImportedName {
  /** The name in the other module: `default`, or `*` for the whole of it. */
  readonly name: string;
  /** The name here, or the one under which it is exported again. `export *` has none. */
  readonly as?: string;
  readonly typeOnly: boolean;
}

/** A file of the repository need not be among `Codebase.files`: it may be data, or ignored. A built-in's name has no `node:`. */
export type Target =
  | { readonly kind: 'file'; readonly path: string }
  | {
      readonly kind: 'npm' | 'built-in';
      readonly name: string;
      /** Set for a package that is not installed, and is known only by its name. */
      readonly missing?: true;
      /** The package's own name, if package.json installs it under another. */
      readonly aliasOf?: string;
    }
  | { readonly kind: 'unresolved' };

/** Finds facts in one file alone, so that they can be cached with its imports. They must survive JSON. */
export interface Finder<Fact> {
  readonly name: string;
  /** All else that the facts depend on. A change empties the cache. */
  readonly key: string;
  /** False only if the file cannot hold a fact. This spares most files the cost of a syntax tree. */
  mayFind(text: string, path: string): boolean;
  find(file: { readonly path: string; readonly text: string; readonly program: Program }): Fact[];
}

export function factsOf<Fact>(file: SourceFile, finder: Finder<Fact>): readonly Fact[] {
  // The reader stores each finder's own result under its name.
  return (file.facts[finder.name] as Fact[] | undefined) ?? [];
}

/** The options of `readCodebase(root, options)`. */
export interface ReadingOptions {
  /** Globs of files to leave out, besides node_modules and what git ignores. */
  readonly ignore?: readonly string[];
  /** Export conditions that lead to source, besides those in tsconfig's `customConditions`. */
  readonly conditions?: readonly string[];
  readonly finders?: readonly Finder<unknown>[];
  /** A folder in which to keep what was parsed, by the hash of each file's content. */
  readonly cacheFolder?: string;
}
