import type { WeightUnit } from './reading/values.js';

/** How far an import has come. `done` runs from 0 to 1 in each phase. */
export interface ImportProgress {
  readonly phase: 'reading' | 'checking' | 'writing';
  readonly done: number;
}

/** How to read a file, where it does not say so itself. */
export interface ImportOptions {
  /** Check, count and compare, and write nothing. */
  readonly dryRun?: boolean | undefined;
  /** Report `changes`, as a dry run does. */
  readonly listChanges?: boolean | undefined;
  /** The name of the format to read the file in, such as `woocommerce`. Otherwise the file decides. */
  readonly format?: string | undefined;
  /** Such as `Left=stock` or `#3=ignore`: a column by its header or its position, and the field to read it as. */
  readonly columns?: readonly string[] | undefined;
  /** Such as `alpine=de-CH`: the code of one of Magento's store views, and its language, `market:ID` or `ignore`. */
  readonly storeViews?: readonly string[] | undefined;
  /** Such as `windows-1250`. Ignored if the file has a byte-order mark. */
  readonly encoding?: string | undefined;
  /** Settles numbers such as `1,800`. */
  readonly decimalMark?: 'point' | 'comma' | undefined;
  readonly weightUnit?: WeightUnit | undefined;
  /** Put before pictures' addresses that name no host. */
  readonly imageBase?: string | undefined;
  /** False refuses, with `forbidden`, a file that would change any stock figure or its tracking. True if left out. */
  readonly mayCountStock?: boolean | undefined;
  /** Asked before a file changes prices by market or translations, or adds a place. A no throws `forbidden`. All is allowed if left out. */
  readonly can?: ((permission: string) => boolean) | undefined;
  readonly onProgress?: ((progress: ImportProgress) => void) | undefined;
}
