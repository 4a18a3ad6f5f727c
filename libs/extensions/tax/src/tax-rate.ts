import { countryCodes, regionCodeOf } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { partsPerMillion } from '@mortise/money';
import type { Destination } from '@mortise/pricing';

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

export function taxRateOf(id: string, input: TaxRateInput): TaxRate {
  const country = input.country.trim().toUpperCase();
  if (!countryCodes.includes(country)) {
    const message = 'Use an ISO 3166 code such as US or DE.';
    throw new MortiseError('invalid', 'invalid-tax-rate', message, {
      fields: { country: message },
    });
  }
  partsPerMillion(input.percent);
  const region = regionCodeOf(country, input.region ?? '') || null;
  return {
    id,
    country,
    region,
    taxClass: input.taxClass?.trim().toLowerCase() || STANDARD,
    percent: input.percent,
  };
}

/** A region's rate beats its country's. A class with no rate of its own pays the standard one. */
export function percentFor(
  rates: readonly TaxRate[],
  { country, region = '' }: Destination,
  taxClass: string,
): number {
  const regions = [regionCodeOf(country, region), null];
  const candidates = [taxClass, STANDARD].flatMap((wanted) =>
    regions.flatMap((place) =>
      rates.filter(
        (rate) => rate.country === country && rate.region === place && rate.taxClass === wanted,
      ),
    ),
  );
  return candidates[0]?.percent ?? 0;
}
