/** What went wrong, in terms that a web layer can turn into a status without knowing the code. */
export type ErrorKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'declined'
  | 'limit'
  | 'unavailable'
  | 'setup';

/** Facts about an error that a program can act on. They are shown to the caller. */
export type ErrorDetails = Readonly<Record<string, unknown>>;

/** An expected failure, with a stable code and a message that is safe to show to whoever caused it. */
export class MortiseError extends Error {
  override readonly name: string = 'MortiseError';

  constructor(
    readonly kind: ErrorKind,
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }

  /** Like `instanceof`, but also true for errors from a module that installed its own copy of this library. */
  static is(error: unknown): error is MortiseError {
    return error instanceof Error && error.name === 'MortiseError';
  }
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  // Node reports a refused connection to a name with several addresses as an AggregateError with no message.
  if (error instanceof AggregateError && error.message === '') {
    return error.errors.map(messageOf).join('; ');
  }
  return error instanceof Error ? error.message : String(error);
}
