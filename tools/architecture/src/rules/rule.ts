import type { Layout, Model } from '../model/model.js';
import type { Finder } from '../reading/codebase.js';

/** One breach of one rule. */
export interface Violation {
  readonly rule: string;
  readonly file: string;
  readonly line?: number;
  /** What happened, with the libraries involved. */
  readonly finding: string;
  /** Why the rule exists, and what to do instead. */
  readonly reason: string;
  /** What tells this breach from others of its rule in its file, in words that outlast unrelated edits. */
  readonly subject: string;
  /**
   * Set on each import inside a tangle, since all are recorded but only the advised cut is worth reading.
   * Output may leave out a `folded` violation while it shows one of the same `id` that is not.
   */
  readonly tangle?: { readonly id: string; readonly folded: boolean };
}

/** A family of rules, made for one repository before its files are read. */
export type Rules = (layout: Layout) => {
  readonly finders?: readonly Finder<unknown>[];
  judge(model: Model): readonly Violation[] | Promise<readonly Violation[]>;
};
