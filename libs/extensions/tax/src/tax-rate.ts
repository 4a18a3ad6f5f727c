import { countryCodes, findRegion } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { partsPerMillion } from '@mortise/money';

export const STANDARD = 'standard';
/** The country of a rate for the EU's whole VAT area. */
export const EU = 'EU';
const LONGEST_NAME = 40;

/** A tax as shoppers and invoices name it. */
export interface NamedTax {
  readonly name: string;
  readonly percent: number;
}

/** The tax on one class of goods sent to one place. */
export interface TaxRate {
  readonly id: string;
  /** An ISO 3166 code, or `EU` for wherever in its VAT area no narrower rate applies. */
  readonly country: string;
  /** Null is the whole country. */
  readonly region: string | null;
  readonly taxClass: string;
  readonly percent: number;
  /** Such as `VAT` or `GST`. */
  readonly name?: string;
  /** Another tax on the same net amount, such as QST beside GST. */
  readonly second?: NamedTax;
}

/** A rate as the merchant gives it. */
export interface TaxRateInput extends Pick<TaxRate, 'country' | 'percent'> {
  readonly region?: string | null | undefined;
  readonly taxClass?: string | undefined;
  readonly name?: string | null | undefined;
  readonly second?: NamedTax | null | undefined;
}

/** Checks a rate. It may keep the region of the rate that it replaces, even if that is no known one. */
export function taxRateOf(id: string, input: TaxRateInput, replaced?: TaxRate): TaxRate {
  const country = input.country.trim().toUpperCase();
  if (country !== EU && !countryCodes.includes(country))
    throw refusal('country', 'Use an ISO 3166 code such as US or DE, or EU.');
  partsPerMillion(input.percent);
  const region = input.region?.trim() || null;
  if (country === EU && region !== null)
    throw refusal('region', 'The EU has no regions. Name the country.');
  const name = nameOf('name', input.name ?? '');
  const isKept = replaced?.country === country && replaced.region === region;
  return {
    id,
    country,
    region: region === null || isKept ? region : knownRegion(country, region),
    taxClass: input.taxClass?.trim().toLowerCase() || STANDARD,
    percent: input.percent,
    ...(name && { name }),
    ...(input.second && { second: secondOf(input.second, name) }),
  };
}

/** The taxes that a rate charges. One at 0% is none. */
export function taxesOf({ name = '', percent, second }: TaxRate): NamedTax[] {
  return [{ name, percent }, ...(second ? [second] : [])].filter((tax) => tax.percent > 0);
}

function secondOf({ percent, ...given }: NamedTax, first: string): NamedTax {
  const name = nameOf('secondName', given.name);
  if (partsPerMillion(percent) === 0)
    throw refusal('secondPercent', 'Give the second tax a percentage above 0, or no name.');
  if (first === '' || name === '' || name === first)
    throw refusal(first === '' ? 'name' : 'secondName', 'Two taxes need a different name each.');
  return { name, percent };
}

function nameOf(field: string, text: string): string {
  const name = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (name.length <= LONGEST_NAME) return name;
  throw refusal(field, `A name can have at most ${LONGEST_NAME} characters.`);
}

/** A rate's place as it is stored, such as `DE` or `US-CA`. */
export function placeOf({ country, region }: Pick<TaxRate, 'country' | 'region'>): string {
  return region === null ? country : `${country}-${region}`;
}

/** Whether two rates are for one place and class. An older rate may have a region's name in place of its code. */
export function areRivals(one: TaxRate, other: TaxRate): boolean {
  const codeOf = ({ country, region }: TaxRate): string | null =>
    region && (findRegion(country, region, { allowSlip: true })?.code ?? region);
  return (
    one.id !== other.id &&
    one.country === other.country &&
    one.taxClass === other.taxClass &&
    codeOf(one) === codeOf(other)
  );
}

function knownRegion(country: string, text: string): string {
  const region = findRegion(country, text);
  if (region) return region.code;
  const near = findRegion(country, text, { allowSlip: true });
  const cure = near
    ? `Did you mean ${near.name} (${near.code})?`
    : 'Use its name or its ISO 3166-2 code.';
  throw refusal('region', `"${text}" is no state or region of ${country}. ${cure}`);
}

function refusal(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-tax-rate', message, { fields: { [field]: message } });
}
