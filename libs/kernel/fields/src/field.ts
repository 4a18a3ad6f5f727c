import { MortiseError } from '@mortise/modules';

const LONGEST_VALUE = 10_000;
const LONGEST_LABEL = 200;

/** A piece of text that a module asks the shopper for. */
export interface Field {
  /** A letter, then letters, digits, `-` and `_`. Requests and exports know the field by it. */
  readonly name: string;
  readonly label: string;
  /** In Unicode code points. */
  readonly maxLength: number;
  readonly required?: boolean | undefined;
  /** Whether it may have line breaks. */
  readonly multiline?: boolean | undefined;
  /** The only values that it takes. The pages show them as a list. */
  readonly choices?: readonly string[] | undefined;
  /** For the browser, as in HTML's attribute of this name: `tel`, say. */
  readonly autocomplete?: string | undefined;
  /** Why a value will not do, in words for the shopper. It is never asked about a blank. */
  readonly objectionTo?: ((value: string) => string | undefined) | undefined;
}

/** Text by the name of its field. A field that was left blank is absent. */
export type FieldValues = Readonly<Record<string, string>>;

/** Throws `invalid-field` for fields that nobody could fill in, or tell apart. */
export function requireWellDeclared(fields: readonly Field[]): void {
  for (const [index, field] of fields.entries()) {
    const isRepeat = fields.findIndex(({ name }) => name === field.name) < index;
    const fault = isRepeat ? 'Another field has this name.' : faultOf(field);
    if (fault) throw invalidFields([[field.name, fault]]);
  }
}

function faultOf({ name, label, maxLength, choices }: Field): string | undefined {
  // Every object has a `constructor` and a `toString`, so fields of those names would never look blank.
  if (name in Object.prototype) return 'This name is reserved.';
  if (!/^[A-Za-z][\w-]{0,63}$/.test(name))
    return 'A name is a letter, then up to 63 letters, digits, hyphens and underscores.';
  if (label.trim() === '' || label.length > LONGEST_LABEL || /[\p{Cc}\p{Cs}]/u.test(label))
    return `A label is one line of 1 to ${LONGEST_LABEL} characters.`;
  if (!Number.isInteger(maxLength) || maxLength < 1 || maxLength > LONGEST_VALUE)
    return `maxLength must be a whole number from 1 to ${LONGEST_VALUE}.`;
  if (choices?.length === 0 || choices?.some((one) => one === '' || lengthOf(one) > maxLength))
    return `Give at least one choice, each of 1 to ${maxLength} characters.`;
  return undefined;
}

export function lengthOf(text: string): number {
  return Array.from(text).length;
}

/** The error never quotes a value, because the value may be a secret. */
export function invalidFields(faults: readonly (readonly [string, string])[]): MortiseError {
  const message = faults.map(([name, fault]) => `${name}: ${fault}`).join(' ');
  return new MortiseError('invalid', 'invalid-field', message, {
    fields: Object.fromEntries(faults),
  });
}
