import { requireWellDeclared } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';

const MOST_FIELDS = 20;
const MOST_CHOICES = 100;
const HIGHEST_PRICE = 999_999_999;

/** A field as the merchant declares it. */
export interface PersonalField {
  readonly name: string;
  readonly label: string;
  readonly maxLength: number;
  /** In minor units. It is added to each unit that has the field filled in. */
  readonly price?: number | undefined;
  readonly required?: boolean | undefined;
  readonly multiline?: boolean | undefined;
  readonly choices?: readonly string[] | undefined;
}

/** The fields as they are stored. It throws `invalid-field`. */
export function parsePersonalFields(given: readonly PersonalField[]): PersonalField[] {
  if (given.length > MOST_FIELDS) throw invalid(`A product has at most ${MOST_FIELDS} fields.`);
  const fields = given.map(({ name, label, maxLength, price, required, multiline, choices }) => ({
    name,
    label: label.trim(),
    maxLength,
    ...(price !== undefined && { price }),
    ...(required && { required }),
    ...(multiline && { multiline }),
    ...(choices && {
      choices: [...new Set(choices.map((one) => one.replace(/\s+/g, ' ').trim()))],
    }),
  }));
  requireWellDeclared(fields);
  for (const { name, price = 0, choices = [] } of fields) {
    if (!Number.isInteger(price) || price < 0 || price > HIGHEST_PRICE)
      throw invalid(
        `${name}: A price is a whole number of minor units from 0 to ${HIGHEST_PRICE}.`,
      );
    if (choices.length > MOST_CHOICES)
      throw invalid(`${name}: Give at most ${MOST_CHOICES} choices.`);
  }
  return fields;
}

function invalid(message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message);
}
