import type { Field, FieldValues } from '@mortise/fields';
import type { Input } from '@mortise/web-kit';

/** What the names of the checkout fields' controls begin with. */
export const FIELDS = 'fields';

/** What the names of a method's controls begin with. Two methods may each have an input of one name. */
export function inputsOf(methodId: string): string {
  return `input.${methodId}`;
}

/** What was typed, by the name of its control, to show the form again. It has no secret. */
export function keptFrom(
  form: Input,
  fields: readonly Field[],
  methods: readonly {
    readonly id: string;
    readonly inputs: readonly { readonly name: string; readonly secret?: boolean | undefined }[];
  }[],
): FieldValues {
  const names = [
    ...fields.map(({ name }) => `${FIELDS}.${name}`),
    ...methods.flatMap(({ id, inputs }) =>
      inputs.filter(({ secret }) => !secret).map(({ name }) => `${inputsOf(id)}.${name}`),
    ),
  ];
  return Object.fromEntries(names.map((name) => [name, form.raw(name)]));
}
