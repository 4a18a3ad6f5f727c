import type { Change } from '@mortise/architecture/api';

// The process that observes a shop loads this file, so it takes only types from the package, which
// would bring the compiler along.
export type { Change, Flow } from '@mortise/architecture/api';

export function added(subject: string, what = 'is new'): Change {
  return { verdict: 'addition', subject, what };
}

export function broken(subject: string, what: string): Change {
  return { verdict: 'break', subject, what };
}

export function isBreak({ verdict }: Change): boolean {
  return verdict === 'break';
}

/** One cause is often reached along several paths. */
export function distinct(changes: readonly Change[]): Change[] {
  return [...new Map(changes.map((one) => [`${one.subject} ${one.what}`, one])).values()];
}
