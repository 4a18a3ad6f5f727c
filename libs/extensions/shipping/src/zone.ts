import {
  chooseByRegion,
  countryCodes,
  euCountryCodes,
  findRegion,
  type RegionalChoice,
} from '@mortise/address';
import type { Destination } from '@mortise/pricing';

/** A place as it is stored, `EU`, `US` or `US-AK`, or `undefined` if the text names no known one. */
export function placeOf(
  text: string,
  options?: { readonly allowSlip: boolean },
): string | undefined {
  const [, country = '', region] = /^([A-Z]{2})(?:-(.+))?$/.exec(text.trim().toUpperCase()) ?? [];
  if (country === 'EU' && region === undefined) return country;
  if (!countryCodes.includes(country)) return undefined;
  if (region === undefined) return country;
  const found = findRegion(country, region, options);
  return found && `${country}-${found.code}`;
}

/** The country and the region of a stored place. */
export function destinationOf(place: string): Destination {
  const [country, region] = [place.slice(0, 2), place.slice(3)];
  return region === '' ? { country } : { country, region };
}

/** Makes a choice from the rates of the narrowest zone that has the destination: a region, else its country, else the EU, else everywhere else. */
export function chooseInZone<Rate extends { readonly zone: readonly string[] }, Choice>(
  rates: readonly Rate[],
  destination: Destination | undefined,
  choose: (inZone: readonly Rate[]) => Choice,
): RegionalChoice<Choice> {
  const elsewhere = rates.filter(({ zone }) => zone.length === 0);
  if (!destination || elsewhere.length === rates.length) return { choice: choose(elsewhere) };
  const { country } = destination;
  const listed = rates.flatMap(({ zone }) =>
    zone.filter((place) => place.startsWith(`${country}-`)).map((place) => place.slice(3)),
  );
  // An older rate may have a region's name where another has its code, and both are in one zone.
  const meaning = (place: string): string => placeOf(place, { allowSlip: true }) ?? place;
  return chooseByRegion(destination, listed, (regions) => {
    const holding = regions.map((region) => `${country}-${region}`);
    const narrowest = holding.filter((place) => meaning(place) === meaning(holding[0] ?? ''));
    const zones = [narrowest, [country], euCountryCodes.includes(country) ? ['EU'] : []].map(
      (places) => rates.filter(({ zone }) => zone.some((place) => places.includes(place))),
    );
    return choose(zones.find((found) => found.length > 0) ?? elsewhere);
  });
}
