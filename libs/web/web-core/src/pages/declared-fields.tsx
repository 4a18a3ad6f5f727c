import { labelledValuesOf, type Field as Declaration, type Filled } from '@mortise/fields';
import type { VNode } from 'preact';
import { Field, Select } from './controls.js';
import type { View } from './view.js';

interface DeclaredFieldProps {
  readonly field: Declaration & { readonly secret?: boolean | undefined };
  /** The control's name in the form, if that is not the field's. */
  readonly name?: string;
  readonly value?: string | undefined;
  readonly hint?: string | undefined;
  /** For a part of a form that may go unused. The browser then leaves the check for a blank to the server. */
  readonly mayStayBlank?: boolean;
}

/** The control for a declared field: a line, several lines or a list. A secret is never put back in the page. */
export function DeclaredField(
  { field, name = field.name, value, hint, mayStayBlank }: DeclaredFieldProps,
  { t }: View,
): VNode {
  const label = t(field.label);
  const control = {
    name,
    value,
    label: field.required ? label : t('{label} (optional)', { label }),
    required: Boolean(field.required) && !mayStayBlank,
    ...(hint && { hint }),
    ...(field.autocomplete && { autocomplete: field.autocomplete }),
  };
  if (field.secret) return <Field {...control} type="secret" />;
  if (field.choices) {
    const options = field.choices.map((choice) => [choice, choice] as const);
    return <Select {...control} options={[['', ''], ...options]} />;
  }
  const line = field.autocomplete === 'tel' ? 'tel' : 'text';
  return <Field {...control} type={field.multiline ? 'lines' : line} />;
}

/** The fields that a line or a sale carries, as text with its line breaks. */
export function FilledFields({ of }: { readonly of: Filled }, { t }: View): VNode | null {
  const values = labelledValuesOf(of);
  return values.length > 0 ? (
    <div class="filled">
      {values.map(({ label, value }) => (
        <div>
          <span>{t(label)}:</span> <bdi>{value}</bdi>
        </div>
      ))}
    </div>
  ) : null;
}
