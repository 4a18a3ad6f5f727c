/** The typed name of something that happens. Its payload is stored as JSON, so it holds no dates. */
export interface EventType<Name extends string = string, Payload = unknown> {
  readonly kind: 'event';
  readonly name: Name;
  /** Never set. It ties the name to the payload's type. */
  readonly payload?: Payload;
}

/** Something that happened. `id` is the same in every delivery, so a listener can spot a repeat. */
export interface Event<Name extends string = string, Payload = unknown> {
  readonly id: string;
  readonly name: Name;
  readonly at: Date;
  readonly payload: Payload;
}

/** The events of one or more types, told apart by `name`. */
export type EventOf<Type> =
  Type extends EventType<infer Name, infer Payload> ? Event<Name, Payload> : never;

/** Declares a type of event. Annotate the result with its payload. */
export function defineEvent<const Name extends string>(name: Name): EventType<Name, never> {
  return { kind: 'event', name };
}
