import { invalidFields, lengthOf, type Field, type FieldValues } from './field.js';

const UNPRINTABLE = 'Use only printable characters.';
/** These would also turn round whatever follows the value on a page or in a letter. */
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
/** U+2800 is the blank of braille. */
const VISIBLE = /[^\s\u2800\p{Default_Ignorable_Code_Point}]/u;

/** Fields as someone typed them. */
export type FieldInput = Readonly<Record<string, string | null | undefined>>;

/** Trims the values, drops the blank ones, and spells accents and line breaks one way, so that equal texts compare equal. */
export function tidyFields(input: FieldInput = {}): FieldValues {
  const entries = Object.entries(input).map(([name, value]): [string, string] => {
    if (typeof (value ?? '') !== 'string') throw invalidFields([[name, 'Enter text.']]);
    // Normalising takes time by the square of a run of accents, and comes before any check of length.
    if (/(?<!\p{M})\p{M}{64}/u.test(value ?? '')) throw invalidFields([[name, UNPRINTABLE]]);
    const text = (value ?? '').normalize('NFC').replace(/\r\n?|[\u2028\u2029]/g, '\n');
    return [name, text.replaceAll('\t', ' ').replace(DIRECTION_CONTROLS, '').trim()];
  });
  return Object.fromEntries(entries.filter(([, text]) => VISIBLE.test(text)));
}

/**
 * The tidied values, in the order of their fields. It throws `invalid-field`, with a message for
 * each faulty field in `details.fields`. A value for a field that nobody declared is a fault.
 */
export function parseFields(declared: readonly Field[], input?: FieldInput): FieldValues {
  const given = new Map(Object.entries(tidyFields(input)));
  const names = declared.map(({ name }) => name);
  const known = names.length > 0 ? `The fields are: ${names.join(', ')}.` : 'None is asked for.';
  const faults: [string, string][] = [...given.keys()]
    .filter((name) => !names.includes(name))
    .map((name) => [name, `There is no such field. ${known}`]);

  const values: [string, string][] = [];
  for (const field of declared) {
    const value = given.get(field.name);
    const fault = faultOf(field, value);
    if (fault) faults.push([field.name, fault]);
    if (value !== undefined) values.push([field.name, value]);
  }
  if (faults.length > 0) throw invalidFields(faults);
  return Object.fromEntries(values);
}

function faultOf(field: Field, value: string | undefined): string | undefined {
  if (value === undefined) return field.required ? 'Fill this in.' : undefined;
  if (!field.multiline && value.includes('\n')) return 'Keep this to one line.';
  if (/[\p{Cc}\p{Cs}]/u.test(value.replaceAll('\n', ''))) return UNPRINTABLE;
  if (lengthOf(value) > field.maxLength) return `Use at most ${field.maxLength} characters.`;
  if (field.choices && !field.choices.some((choice) => choice.normalize('NFC') === value))
    return `Choose one of: ${field.choices.join(', ')}.`;
  return field.objectionTo?.(value);
}
