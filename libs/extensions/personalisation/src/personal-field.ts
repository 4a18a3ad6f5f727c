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
  /** In minor units of the shop's currency. It is added to each unit that has the field filled in. */
  readonly price?: number | undefined;
  /** In other currencies, by their code. A field that has a price is not offered in a currency that is missing here. */
  readonly prices?: Readonly<Record<string, number>> | undefined;
  readonly required?: boolean | undefined;
  readonly multiline?: boolean | undefined;
  readonly choices?: readonly string[] | undefined;
}

/** The fields as they are stored. It throws `invalid-field`. */
export function parsePersonalFields(given: readonly PersonalField[]): PersonalField[] {
  if (given.length > MOST_FIELDS) throw invalid(`A product has at most ${MOST_FIELDS} fields.`);
  const fields = given.map(
    ({ name, label, maxLength, price, prices = {}, required, multiline, choices }) => ({
      name,
      label: label.trim(),
      maxLength,
      ...(price !== undefined && { price }),
      ...(Object.keys(prices).length > 0 && { prices }),
      ...(required && { required }),
      ...(multiline && { multiline }),
      ...(choices && {
        choices: [...new Set(choices.map((one) => one.replace(/\s+/g, ' ').trim()))],
      }),
    }),
  );
  requireWellDeclared(fields);
  for (const { name, price, prices, choices = [] } of fields) {
    if (prices && price === undefined)
      throw invalid(`Give "${name}" a price in the shop's currency too, which may be 0.`);
    const amounts = [price ?? 0, ...Object.values(prices ?? {})];
    if (amounts.some((one) => !Number.isInteger(one) || one < 0 || one > HIGHEST_PRICE))
      throw invalid(
        `${name}: A price is a whole number of minor units from 0 to ${HIGHEST_PRICE}.`,
      );
    if (choices.length > MOST_CHOICES)
      throw invalid(`${name}: Give at most ${MOST_CHOICES} choices.`);
  }
  return fields;
}

/** What a field adds in a currency, or `undefined` if it is not offered in it. It is never free for want of a price. */
export function priceIn(
  { price = 0, prices = {} }: PersonalField,
  currency: string,
  shopCurrency: string,
): number | undefined {
  if (currency === shopCurrency) return price;
  return prices[currency] ?? ([price, ...Object.values(prices)].some(Boolean) ? undefined : 0);
}

/** The currencies besides the shop's in which any of the fields has a price. */
export function otherCurrenciesOf(fields: readonly PersonalField[]): string[] {
  return [...new Set(fields.flatMap(({ prices = {} }) => Object.keys(prices)))];
}

function invalid(message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message);
}
