import { isDeepStrictEqual } from 'node:util';
import type { Provision } from './module.js';

/** A running instance, with all that it was made from. */
export interface Made {
  readonly instance: unknown;
  /** What users of the service get: the instance inside its wrappers. */
  readonly wrapped: unknown;
  /** Its wrappers' recipes, and the values that met its needs and theirs. */
  readonly inputs: readonly unknown[];
}

/** What one start has running, in the order in which it started. */
export interface Generation {
  readonly made: Map<Provision, Made>;
  readonly settings: ReadonlyMap<string, object>;
}

/** The new settings, with the earlier object for each group that has not changed. */
export function keepingUnchanged(
  settings: ReadonlyMap<string, object>,
  earlier: Generation | undefined,
): ReadonlyMap<string, object> {
  return new Map(
    [...settings].map(([name, values]) => {
      const before = earlier?.settings.get(name);
      return [name, before && isDeepStrictEqual(before, values) ? before : values];
    }),
  );
}

/** The earlier instance, if it was made from the very same things. */
export function stillGood(made: Made | undefined, inputs: readonly unknown[]): Made | undefined {
  const isSame =
    made?.inputs.length === inputs.length &&
    inputs.every((input, index) => Object.is(input, made.inputs[index]));
  return isSame ? made : undefined;
}
