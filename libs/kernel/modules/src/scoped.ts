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

export function scopedFrom<T>({ shared, own, withheld }: ScopeValues<T>): Scoped<T> {
  return Object.freeze({
    // A scope's own thing may be `undefined`, so `has` decides, and `get` then finds a `T`.
    in: (scope?: string) =>
      scope !== undefined && own.has(scope) ? (own.get(scope) as T) : shared,
    withheldIn: (scope?: string) => (scope === undefined ? [] : (withheld.get(scope) ?? [])),
    map<U>(make: (value: T) => U): Scoped<U> {
      const made = new Map([...new Set([shared, ...own.values()])].map((one) => [one, make(one)]));
      // Every value was put into the map just above.
      const madeOf = (value: T): U => made.get(value) as U;
      return scopedFrom({
        shared: madeOf(shared),
        own: new Map([...own].map(([scope, value]) => [scope, madeOf(value)])),
        withheld,
      });
    },
  });
}
