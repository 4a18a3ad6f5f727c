import type { Field, FieldValues } from './field.js';
import { parseFields, type FieldInput } from './parse.js';

/** Something that carries fields. Both members are absent if none was filled in. */
export interface Filled {
  readonly fields?: FieldValues;
  /** The labels as they were then, so that the values can be read after their module has gone. */
  readonly fieldLabels?: FieldValues;
}

/** One field's text, ready to show. */
export interface LabelledValue {
  readonly name: string;
  readonly label: string;
  readonly value: string;
}

/** As `parseFields`, and keeps each value's label beside it. */
export function fillFields(declared: readonly Field[], input?: FieldInput): Filled {
  const fields = parseFields(declared, input);
  const used = declared.filter(({ name }) => Object.hasOwn(fields, name));
  if (used.length === 0) return {};
  return { fields, fieldLabels: Object.fromEntries(used.map(({ name, label }) => [name, label])) };
}

/** The fields that a line or a sale carries, in the order in which they were declared. */
export function labelledValuesOf({ fields = {}, fieldLabels = {} }: Filled): LabelledValue[] {
  const labels = new Map(Object.entries(fieldLabels));
  return Object.entries(fields).map(([name, value]) => ({
    name,
    label: labels.get(name) ?? name,
    value,
  }));
}
