/**
 * Names what a rule is about. Each form may hold `*`, and a leading `!` takes its matches out of the list.
 * - `sale`: a library, by the name of its folder; or `libs/shop/sale`, by its whole folder
 * - `layer:core`: every library of a layer
 * - `file:libs/db/src/connect*`: files, by a glob
 * - `npm:fastify` and `node:http`: a package, or one of Node's modules
 */
export type Selector = string;

/** A repository's architecture: the default export of `architecture.config.ts`. */
export interface Architecture {
  /** Every library is in exactly one layer. */
  readonly layers: Readonly<Record<string, Layer>>;
  readonly arrows?: readonly Arrow[];
  readonly contracts?: readonly Contract[];
  readonly facades?: readonly Facade[];
  readonly tests?: {
    /** Globs of tests and their fixtures. By default, `*.test.*`, `*.spec.*`, `*.fixture.*` and folders of tests. */
    readonly files?: readonly string[];
    /** What tests may import in any layer. */
    readonly mayImport?: readonly Selector[];
    /** Lets tests import the packages that the top package.json lists. */
    readonly rootDependencies?: boolean;
  };
  /** Globs of files that belong to no library, such as tools' configuration. Any other such file is a violation. */
  readonly loose?: readonly string[];
  /** Globs of files that are not read at all. */
  readonly ignore?: readonly string[];
  /** Export conditions that lead to source, besides tsconfig's `customConditions`. */
  readonly conditions?: readonly string[];
  /** Rules that are on unless they are switched off here. */
  readonly rules?: {
    readonly fileCycles?: boolean;
    readonly publishedApiOnly?: boolean;
    readonly declaredDependencies?: boolean;
  };
  /** The pattern of a package's name, such as `@acme/{name}`, where `{name}` is its folder's. */
  readonly packageNames?: string;
  /** The libraries that may not read the environment. */
  readonly environment?: Ban;
  /** The libraries that may not keep state on `globalThis`. */
  readonly globalState?: Ban;
  /** The libraries in which every import's path must be written out. */
  readonly computedImports?: Ban;
  /** The libraries that own database tables, each under its name as a prefix, and may name no other's. */
  readonly tables?: Ban;
  /** Functions whose first argument declares a name, such as an injection token. Each name is declared once. */
  readonly tokens?: Ban & { readonly declaredBy: readonly string[] };
  /** Reports unused files, exports and dependencies. */
  readonly unused?: Unused;
  /** Keeps a report of each published API beside its library. */
  readonly api?: Api;
}

/** A group of libraries with one rule for what they may import. */
export interface Layer {
  /** Globs of the libraries' folders, such as `packages/*` or `src/billing`. A library need not be a package. */
  readonly libraries: readonly string[];
  /** The libraries that these may import. To let them import each other, list the layer itself. */
  readonly mayImport: readonly Selector[];
  readonly reason: string;
}

/** An import that must not be made, whatever the layers allow. */
export interface Arrow {
  /** The rule's name in reports. */
  readonly name: string;
  readonly from: readonly Selector[];
  readonly mustNotImport: readonly Selector[];
  /**
   * Also forbids what arrives indirectly: by `libraries`, all that is installed along; by `files`,
   * all that is loaded. Tests never count for these.
   */
  readonly through?: 'libraries' | 'files';
  /** Lets tests make the import. */
  readonly exceptTests?: boolean;
  readonly reason: string;
}

/** Libraries that others implement, and which must therefore stay small. */
export interface Contract {
  /** The rule's name in reports. */
  readonly name: string;
  readonly libraries: readonly Selector[];
  /** The only libraries that a contract may import. */
  readonly mayImport: readonly Selector[];
  readonly reason: string;
}

/** A library that stands before others, which nothing else may import. */
export interface Facade {
  readonly library: string;
  readonly parts: readonly Selector[];
  readonly reason: string;
}

/** Where a rule on source code applies, and why. */
export interface Ban {
  readonly in: readonly Selector[];
  readonly reason: string;
}

/** What counts as used. */
export interface Unused {
  /** Globs of files that are run or loaded, besides tests, loose files and what a package.json names. */
  readonly entries?: readonly string[];
  /** Dependencies that are used with no import, by the folder of their package.json (`.` for the root). */
  readonly dependencies?: Readonly<Record<string, readonly string[]>>;
}

/** The published APIs to report on. */
export interface Api {
  readonly of: readonly Selector[];
  /** Requires a doc comment on each published name. */
  readonly docComments?: boolean;
  /** The command that rewrites the reports, if it is not `npx mortise-architecture api`. */
  readonly command?: string;
  /** A folder with the record of each release. With it, the check also fails on a breaking change. */
  readonly releases?: string;
}
