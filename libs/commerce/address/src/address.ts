import { MortiseError } from '@mortise/modules';
import { countryCodes, withoutPostalCodes } from './countries.js';

const LONGEST_FIELD = 200;

/** Where to deliver. */
export interface Address {
  readonly name: string;
  readonly line1: string;
  readonly line2?: string;
  readonly city: string;
  readonly region?: string;
  /** Empty only in a country that does without. */
  readonly postalCode: string;
  /** ISO 3166 alpha-2, in capitals. */
  readonly country: string;
}

/** An address as someone typed it. */
export type AddressInput = { readonly [Field in keyof Address]?: string | null | undefined };

/** Tidies an address, or throws `invalid-address` with a message for each faulty field in `details.fields`. */
export function parseAddress(input: AddressInput): Address {
  const fields: Partial<Record<keyof Address, string>> = {};

  function read(field: keyof Address, whenBlank?: string): string {
    // A line break must not reach a label or a mail header.
    const text = (input[field] ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (text === '' && whenBlank !== undefined) fields[field] = whenBlank;
    if (text.length > LONGEST_FIELD) fields[field] = `Use at most ${LONGEST_FIELD} characters.`;
    return text;
  }

  const name = read('name', 'Enter a name.');
  const line1 = read('line1', 'Enter a street and number.');
  const line2 = read('line2');
  const city = read('city', 'Enter a town or city.');
  const region = read('region');
  const country = read('country').toUpperCase();
  const postalCode = read(
    'postalCode',
    withoutPostalCodes.has(country) ? undefined : 'Enter a postal code.',
  );
  if (!countryCodes.includes(country)) {
    fields.country =
      country === '' ? 'Choose a country.' : 'Use an ISO 3166 code such as US or DE.';
  }

  const faults = Object.entries(fields).map(([field, fault]) => `${field}: ${fault}`);
  if (faults.length > 0) {
    throw new MortiseError('invalid', 'invalid-address', faults.join(' '), { fields });
  }
  return Object.freeze({
    name,
    line1,
    ...(line2 && { line2 }),
    city,
    ...(region && { region }),
    postalCode,
    country,
  });
}
