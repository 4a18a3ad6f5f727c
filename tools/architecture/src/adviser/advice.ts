/** What counts as one member of a tangle. */
export type Grain = 'file' | 'folder' | 'package';

/** The way to do without an import. */
export type Cure = 'import-directly' | 'demotion' | 'callback' | 'escalation';

/** The cycles of a repository, and how to break them. */
export interface Advice {
  /** How many files were read. */
  readonly files: number;
  readonly tangles: readonly Tangle[];
}

/** Members that all reach each other. */
export interface Tangle {
  readonly members: readonly string[];
  /** The arrows to remove. With all of them gone the tangle has no cycle, and none is needless. */
  readonly cut: readonly Cut[];
  /** Whether no smaller cut exists. A large tangle may get a good one in place of the best. */
  readonly isMinimal: boolean;
  /** Every arrow between members, the cut ones too. */
  readonly arrows: readonly { readonly from: string; readonly to: string }[];
}

/** An arrow between two members, and how to do without it. */
export interface Cut {
  readonly from: string;
  readonly to: string;
  readonly names: readonly string[];
  readonly typeOnly: boolean;
  readonly cure: Cure;
  /** Why this cure fits, from how the names are used. */
  readonly reason: string;
  /** What to do, in order, with files and declarations by name. */
  readonly steps: readonly string[];
  /** The import statements that make the arrow. */
  readonly imports: readonly {
    readonly file: string;
    readonly line: number;
    readonly specifier: string;
  }[];
  /** The declarations that the steps move. Whoever uses one then imports it from the file `to`. */
  readonly moves?: readonly { readonly file: string; readonly name: string; readonly to: string }[];
  /** The names that the steps take out of an import or a re-export, each with the statement that replaces it, if any. */
  readonly rewrites?: readonly {
    readonly file: string;
    readonly specifier: string;
    readonly name: string;
    readonly statement?: string;
  }[];
}
