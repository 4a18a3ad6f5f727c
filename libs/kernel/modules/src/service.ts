import { scopedFrom, type Scoped } from './scoped.js';
import type { Settings } from './settings.js';

/** The typed name of something that modules provide and use. */
export interface Service<T, Kind extends 'one' | 'many' = 'one' | 'many'> {
  readonly kind: Kind;
  readonly name: string;
  /** Never set. It ties the name to `T` in both directions, so a wrong provider does not compile. */
  readonly type?: (value: T) => T;
}

/** A service or a group of settings, whatever its type. */
export interface Need {
  readonly kind: 'one' | 'many' | 'settings';
  readonly name: string;
  readonly optional?: boolean;
  readonly scoped?: boolean;
}

/** What a factory needs, under the names by which it takes them. */
export type Needs = Readonly<Record<string, Need>>;

/** The values that meet a set of needs. */
export type Met<N extends Needs> = {
  readonly [Key in keyof N]: N[Key] extends Service<infer T, 'one'>
    ? N[Key] extends { optional: true }
      ? T | undefined
      : T
    : N[Key] extends Service<infer T, 'many'>
      ? readonly T[]
      : N[Key] extends Settings<infer T>
        ? T
        : never;
};

const declarations = new WeakMap<Need, Need>();

/** Declares a service with exactly one implementation in a running app. */
export function oneService<T>(name: string): Service<T, 'one'> {
  return { kind: 'one', name };
}

/** Declares a service whose users get an ordered list of implementations, possibly empty. */
export function manyService<T>(name: string): Service<T, 'many'> {
  return { kind: 'many', name };
}

/** A need that is met with `undefined` while nothing provides the service, so that its module can be switched off. */
export function ifProvided<T>(
  service: Service<T, 'one'>,
): Service<T, 'one'> & { readonly optional: true } {
  const need = { ...service, optional: true } as const;
  declarations.set(need, declarationOf(service));
  return need;
}

/** A need that is met with a group's values in every scope, in place of the whole app's alone. */
export function scoped<T extends object>(group: Settings<T>): Settings<Scoped<T>> {
  const values = { shared: group.defaults, own: new Map(), withheld: new Map() };
  const defaults = scopedFrom(values).map(() => group.defaults);
  const need = { ...group, defaults, scoped: true };
  declarations.set(need, declarationOf(group));
  return need;
}

/** The declaration that a need stands for: itself, unless `ifProvided` or `scoped` made it. */
export function declarationOf(need: Need): Need {
  return declarations.get(need) ?? need;
}
