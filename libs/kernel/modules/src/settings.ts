import type { Setting } from './setting.js';

/** A library's group of settings. A recipe that uses it gets one frozen, validated object. */
export interface Settings<T extends object> {
  readonly kind: 'settings';
  /** The group's key in the configuration file. */
  readonly name: string;
  readonly fields: Readonly<Record<string, Setting<unknown>>>;
  /** The values with nothing configured, for callers of plain factories. */
  readonly defaults: T;
}

/** Declares a group of settings. */
export function defineSettings<T extends object>(
  name: string,
  fields: { readonly [Key in keyof T]: Setting<T[Key]> },
): Settings<T> {
  const entries = Object.entries<Setting<unknown>>(fields);
  // Each default has its field's type, which `fromEntries` forgets.
  const defaults = Object.fromEntries(entries.map(([key, field]) => [key, field.default])) as T;
  return { kind: 'settings', name, fields, defaults: Object.freeze(defaults) };
}

/** The environment variable that sets one of a group's settings. */
export function environmentNameOf(
  { name, fields }: Settings<object>,
  key: string,
  prefix = 'MORTISE_',
): string {
  const words = `${name}_${key}`.replace(/([a-z\d])([A-Z])/g, '$1_$2').replaceAll('-', '_');
  return fields[key]?.env ?? prefix + (fields[key]?.envSuffix ?? words.toUpperCase());
}
