import type { Field, Filled } from '@mortise/fields';
import { z } from 'zod';

const MOST_FIELDS = 200;
const LONGEST_NAME = 200;

/** A piece of text that the shop asks for, so that a client can draw its own form. */
export const field = z.object({
  name: z.string(),
  label: z.string(),
  maxLength: z.int().describe('In Unicode code points.'),
  required: z.boolean().optional(),
  multiline: z.boolean().optional(),
  choices: z.array(z.string()).readonly().optional().describe('The only values that it takes.'),
  autocomplete: z.string().optional().describe("As in HTML's attribute of this name."),
});

const texts = z.record(z.string(), z.string());

/** What a line or a sale shows of its fields. */
export const filled = z.object({
  fields: texts.describe('What the shopper typed, by name. A blank field is absent.'),
  fieldLabels: texts.optional().describe('The label of each of `fields`, if there are any.'),
});

export function filledJson({ fields = {}, fieldLabels }: Filled): z.output<typeof filled> {
  return { fields, fieldLabels };
}

/**
 * Fields as a client sends them. This bounds only their number and their names, which a refusal
 * repeats. Every name gets through, because the operations check them against what is declared.
 */
export const fieldInput = z
  .record(z.string(), z.string().nullable())
  .refine((given) => Object.keys(given).length <= MOST_FIELDS, {
    error: `Send at most ${MOST_FIELDS} fields.`,
  })
  .refine((given) => Object.keys(given).every((name) => name.length <= LONGEST_NAME), {
    error: `A field's name has at most ${LONGEST_NAME} characters.`,
  });

interface DocumentedField extends Field {
  readonly secret?: boolean | undefined;
}

/** As `fieldInput`, with the declared fields in the OpenAPI document. They are described there, and not checked here. */
export function fieldInputOf(declared: readonly DocumentedField[]): typeof fieldInput {
  const properties = [...new Set(declared.map(({ name }) => name))].map((name) => {
    const anyOf = declared.filter((one) => one.name === name).map(schemaOf);
    return [name, anyOf.length > 1 ? { anyOf } : anyOf[0]] as const;
  });
  return fieldInput.meta({
    description: 'Text by name. A value for a name that is not declared is `invalid-field`.',
    ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
  });
}

function schemaOf({ label, maxLength, required, choices, secret }: DocumentedField): object {
  return {
    type: required ? 'string' : ['string', 'null'],
    description: required ? `${label} (required)` : label,
    maxLength,
    ...(choices && { enum: required ? choices : [...choices, '', null] }),
    ...(secret && { writeOnly: true }),
  };
}
