/** What a listener throws when it knows better than the usual schedule. */
export class DeliveryFailure extends Error {
  override readonly name: string = 'DeliveryFailure';

  constructor(
    message: string,
    /** `never` makes a dead letter at once. A date puts the next try off until then, and the try still counts. */
    readonly retry: 'never' | Date,
  ) {
    super(message);
  }
}

/** It goes by the name, because a module may have installed its own copy of this library. */
export function retryAskedBy(error: unknown): DeliveryFailure['retry'] | undefined {
  if (!(error instanceof Error && error.name === 'DeliveryFailure' && 'retry' in error)) return;
  return error.retry === 'never' || error.retry instanceof Date ? error.retry : undefined;
}
