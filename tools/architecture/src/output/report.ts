import type { Known } from '../known/known.js';
import type { Violation } from '../rules/rule.js';

/** All that a run of the check has to say, in any format. */
export interface Report {
  readonly root: string;
  readonly files: number;
  /** The violations that fail the check. */
  readonly violations: readonly Violation[];
  /** The record's path, relative to `root`. */
  readonly knownFile: string;
  /** How many violations the record excuses. */
  readonly known: number;
  /** What is recorded, and no longer happens. */
  readonly mended: readonly Known[];
  readonly seconds: number;
}

/** The text for standard output and for standard error. */
export interface Printout {
  readonly out: string;
  readonly error?: string;
}

/** Leaves out the other imports of a tangle, as long as its advised cut is among the violations. */
export function worthReading(violations: readonly Violation[]): Violation[] {
  const advised = new Set(violations.map(({ tangle }) => tangle?.folded === false && tangle.id));
  return violations.filter(({ tangle }) => !(tangle?.folded && advised.has(tangle.id)));
}
