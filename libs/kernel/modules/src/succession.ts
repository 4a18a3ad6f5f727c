import { isDeepStrictEqual } from 'node:util';
import type { Provision } from './module.js';
import { scopedFrom, type NewestValues, type ScopeValues, type Scoped } from './scoped.js';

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
  readonly settings: ReadonlyMap<string, GroupInForce>;
}

/** A group's values, and the object that meets a scoped need for them. */
export interface GroupInForce {
  readonly values: ScopeValues<object>;
  readonly scoped: Scoped<object>;
}

/** The new settings, with the earlier objects for all that has not changed. */
export function keepingUnchanged(
  settings: ReadonlyMap<string, ScopeValues<object>>,
  earlier: Generation | undefined,
  newest: (group: string) => NewestValues,
): ReadonlyMap<string, GroupInForce> {
  return new Map(
    [...settings].map(([name, now]) => {
      const before = earlier?.settings.get(name);
      if (before && isDeepStrictEqual(before.values, now)) return [name, before];
      const known = before ? [before.values.shared, ...before.values.own.values()] : [];
      const kept = (one: object): object => known.find((old) => isDeepStrictEqual(old, one)) ?? one;
      const own = new Map([...now.own].map(([scope, one]) => [scope, kept(one)]));
      const values = { ...now, shared: kept(now.shared), own };
      return [name, { values, scoped: scopedFrom(values, newest(name)) }];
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
