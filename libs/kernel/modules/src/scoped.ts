import { isDeepStrictEqual } from 'node:util';

/** One thing for the whole app, and another for each scope whose settings differ. */
export interface Scoped<T> {
  /** What holds in a scope. No scope, an unknown one and one that differs in nothing get the very same thing. */
  in(scope?: string): T;
  /** Makes one thing for each distinct value, at once, so that a bad value stops the start. */
  map<U>(make: (value: T) => U): Scoped<U>;
  /** The keys of the settings that have their default in a scope because it has another unit. */
  withheldIn(scope?: string): readonly string[];
}

/** What `Scoped` is made from. It lists only the scopes that differ. */
export interface ScopeValues<T> {
  readonly shared: T;
  readonly own: ReadonlyMap<string, T>;
  readonly withheld: ReadonlyMap<string, readonly string[]>;
}

/** A group's values as the app has last read them, if it knows of this scope there. */
export type NewestValues = (scope: string) => ScopeValues<object> | undefined;

/** Until its services are replaced, an app that has read newer values for a scope answers with those. */
export function scopedFrom(values: ScopeValues<object>, newest?: NewestValues): Scoped<object> {
  const known = [...new Set([values.shared, ...values.own.values()])];
  const same = new WeakMap<object, object>();
  const holding = (scope: string): ScopeValues<object> => newest?.(scope) ?? values;

  function valueIn(scope: string | undefined): object {
    if (scope === undefined) return values.shared;
    const { own, shared } = holding(scope);
    const value = own.get(scope) ?? shared;
    if (!same.has(value))
      same.set(value, known.find((one) => isDeepStrictEqual(one, value)) ?? value);
    return same.get(value) ?? value;
  }

  function scopedBy<T>(thingFor: (value: object) => T): Scoped<T> {
    return Object.freeze({
      in: (scope?: string) => thingFor(valueIn(scope)),
      withheldIn: (scope?: string) =>
        scope === undefined ? [] : (holding(scope).withheld.get(scope) ?? []),
      map<U>(make: (thing: T) => U): Scoped<U> {
        const made = new Map<T, U>();
        function madeFor(value: object): U {
          const thing = thingFor(value);
          if (!made.has(thing)) made.set(thing, make(thing));
          // What was made may be `undefined`, so `has` decides, and `get` then finds a `U`.
          return made.get(thing) as U;
        }
        for (const value of known) madeFor(value);
        return scopedBy(madeFor);
      },
    });
  }

  return scopedBy((value) => value);
}
