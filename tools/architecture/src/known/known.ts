import type { Violation } from '../rules/rule.js';

/** Breaches that a repository tolerates for now. It holds no line, so that unrelated edits leave it true. */
export interface Known {
  readonly file: string;
  readonly rule: string;
  readonly subject: string;
  readonly count: number;
}

/** Today's violations, set against the recorded ones. */
export interface Comparison {
  /** Those that fail the check. */
  readonly fresh: readonly Violation[];
  /** The part of the record that is still needed. */
  readonly remaining: readonly Known[];
  /** The part that is not. */
  readonly mended: readonly Known[];
}

/** Counts the violations that share a file, a rule and a subject. */
export function tally(violations: readonly Violation[]): Known[] {
  const entries = new Map<string, Known>();
  for (const { file, rule, subject } of violations) {
    const key = keyOf({ file, rule, subject });
    entries.set(key, { file, rule, subject, count: (entries.get(key)?.count ?? 0) + 1 });
  }
  return [...entries.values()];
}

/** Tells the new violations from the recorded ones. */
export function compare(violations: readonly Violation[], record: readonly Known[]): Comparison {
  const [now, before] = [counter(tally(violations)), counter(record)];
  const counted = (count: (entry: Known) => number): Known[] =>
    record.map((entry) => ({ ...entry, count: count(entry) })).filter((entry) => entry.count > 0);
  return {
    // Nothing says which of several like violations is the new one, so all of them are shown.
    fresh: violations
      .filter((violation) => now(violation) > before(violation))
      .map((violation) => noted(violation, now(violation), before(violation))),
    remaining: counted((entry) => Math.min(entry.count, now(entry))),
    mended: counted((entry) => entry.count - now(entry)),
  };
}

/** How many violations the entries stand for. */
export function totalOf(entries: readonly Known[]): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}

/** What makes two violations the same one. Keys sort by file, then rule, then subject. */
export function keyOf({ file, rule, subject }: Omit<Known, 'count'>): string {
  return [file, rule, subject].join('\0');
}

function counter(entries: readonly Known[]): (like: Omit<Known, 'count'>) => number {
  const counts = new Map(entries.map((entry) => [keyOf(entry), entry.count]));
  return (like) => counts.get(keyOf(like)) ?? 0;
}

function noted(violation: Violation, now: number, before: number): Violation {
  const note = `This file has ${now} like this, and the record allows ${before}.`;
  return before === 0 ? violation : { ...violation, finding: `${violation.finding}\n${note}` };
}
