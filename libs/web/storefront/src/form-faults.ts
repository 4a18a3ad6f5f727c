import type { Field, FieldValues } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';
import type { Input } from '@mortise/web-kit';

/** What was typed for declared fields, whose controls are named `PREFIX.NAME`. Anything else in the form is left out. */
export function typedUnder(
  prefix: string,
  declared: readonly Pick<Field, 'name'>[],
  form: Input,
): FieldValues {
  return Object.fromEntries(declared.map(({ name }) => [name, form.text(`${prefix}.${name}`)]));
}

/** The error, with each faulty field named as its control is. `former` is a prefix that the names may have had. */
export function markedUnder(prefix: string, error: unknown, former?: string): unknown {
  if (!MortiseError.is(error) || !error.details.fields) return error;
  const bare = (name: string): string =>
    former && name.startsWith(`${former}.`) ? name.slice(former.length + 1) : name;
  const faults = Object.entries(error.details.fields).map(
    ([name, fault]) => [`${prefix}.${bare(name)}`, fault] as const,
  );
  const details = { ...error.details, fields: Object.fromEntries(faults) };
  return new MortiseError(error.kind, error.code, error.message, details);
}

/** Runs every check, and throws all their faults at once. A check with a prefix is for the controls under it. */
export function requireSound(
  checks: readonly (readonly [check: () => unknown, prefix?: string])[],
): void {
  const faulty: MortiseError[] = [];
  for (const [check, prefix] of checks) {
    try {
      check();
    } catch (thrown) {
      const error = prefix ? markedUnder(prefix, thrown) : thrown;
      if (!MortiseError.is(error)) throw error;
      faulty.push(error);
    }
  }
  if (faulty.length === 0) return;
  const fields = Object.fromEntries(
    faulty.flatMap(({ details }) => Object.entries(details.fields ?? {})),
  );
  const message = faulty.map((error) => error.message).join(' ');
  throw new MortiseError('invalid', 'invalid-field', message, { fields });
}
