import { countryCodes, findRegion } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { partsPerMillion } from '@mortise/money';

export const STANDARD = 'standard';

/** The tax on one class of goods sent to one place. */
export interface TaxRate {
  readonly id: string;
  readonly country: string;
  /** Null is the whole country. */
  readonly region: string | null;
  readonly taxClass: string;
  readonly percent: number;
}

/** A rate as the merchant gives it. */
export interface TaxRateInput extends Pick<TaxRate, 'country' | 'percent'> {
  readonly region?: string | null | undefined;
  readonly taxClass?: string | undefined;
}

/** Checks a rate. It may keep the region of the rate that it replaces, even if that is no known one. */
export function taxRateOf(id: string, input: TaxRateInput, replaced?: TaxRate): TaxRate {
  const country = input.country.trim().toUpperCase();
  if (!countryCodes.includes(country))
    throw refusal('country', 'Use an ISO 3166 code such as US or DE.');
  partsPerMillion(input.percent);
  const region = input.region?.trim() || null;
  const isKept = replaced?.country === country && replaced.region === region;
  return {
    id,
    country,
    region: region === null || isKept ? region : knownRegion(country, region),
    taxClass: input.taxClass?.trim().toLowerCase() || STANDARD,
    percent: input.percent,
  };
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
