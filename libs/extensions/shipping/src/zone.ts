import { countryCodes, regionCodeOf } from '@mortise/address';
import type { Destination } from '@mortise/pricing';

/** A place as it is stored, `US` or `US-AK`, or `undefined` if the text names no country. */
export function placeOf(text: string): string | undefined {
  const [, country = '', region] = /^([A-Z]{2})(?:-(.+))?$/.exec(text.trim().toUpperCase()) ?? [];
  if (!countryCodes.includes(country)) return undefined;
  return region === undefined ? country : `${country}-${regionCodeOf(country, region)}`;
}

/** The rates of the narrowest zone that has the destination: its region, else its country, else everywhere else. */
export function inZoneOf<Rate extends { readonly zone: readonly string[] }>(
  rates: readonly Rate[],
  destination: Destination | undefined,
): Rate[] {
  const { country = '', region = '' } = destination ?? {};
  const zones = [`${country}-${regionCodeOf(country, region)}`, country].map((place) =>
    rates.filter(({ zone }) => zone.includes(place)),
  );
  return zones.find((found) => found.length > 0) ?? rates.filter(({ zone }) => zone.length === 0);
}
