/** One difference between a release and today's build. */
export interface Change {
  readonly verdict: 'addition' | 'break';
  readonly subject: string;
  /** Completes a sentence that begins with the subject. */
  readonly what: string;
}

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

/** Which way a value travels. What users receive may narrow, and what they supply may widen. */
export type Flow = 'received' | 'supplied';
