import { broken, type Change } from '../change.js';
import { compareByName, type ByName } from './by-name.js';

/** Names what users and stored data know a value by, such as the name of an event or a service. */
export function describeExport(value: unknown): string {
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  const { kind, name, owner, provides }: ByName<unknown> = { ...value };
  if (typeof name === 'string' && typeof kind === 'string') return `${kind} ${name}`;
  if (typeof name === 'string' && provides) return `module ${name}`;
  return typeof owner === 'string' ? `schema ${owner}` : 'object';
}

export function compareExports(
  released: ByName<ByName<string>>,
  today: ByName<ByName<string>>,
): Change[] {
  return compareByName(released, today, {
    subject: (specifier) => `The entry point ${specifier}`,
    kept: (_, before, after, specifier) =>
      compareByName(before, after, {
        subject: (name) => `The value ${name} of ${specifier}`,
        kept: (subject, old, now) =>
          old === now ? [] : [broken(subject, `was "${old}", and is now "${now}"`)],
        // The comparison of types lists new exports.
        gained: () => [],
      }),
  });
}
