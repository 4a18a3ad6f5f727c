import { countryOf, type KnownRegion } from './country.js';
import { abbreviates, fold, isOneSlipFrom, withoutTitle, wordsOf } from './spelling.js';

const [SHORTEST_ABBREVIATION, SHORTEST_WITH_A_SLIP] = [3, 6];

/** A state, province or the like. */
export interface Region {
  /** ISO 3166-2 without the country, such as `CA`. A region that ISO does not list has the post's code. */
  readonly code: string;
  /** In Latin script. */
  readonly name: string;
}

/** The regions to offer in a country's address form, in no particular order. */
export function regionsOf(country: string): readonly Region[] {
  const { regions, smallest } = countryOf(country);
  return regions.filter((one) => one.prefix !== '' || smallest.includes(one)).map(publicPart);
}

/** The names of a country's regions in its own script, by code. It is empty if the locale has another script, or both have Latin. */
export function localRegionNames(country: string, locale: string): ReadonlyMap<string, string> {
  const named = countryOf(country).regions.filter(({ localName }) => localName !== '');
  const scriptOf = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script;
  const isRead = named.length > 0 && scriptOf(locale) === scriptOf(`und-${country}`);
  return new Map(isRead ? named.map(({ code, localName }) => [code, localName]) : []);
}

/** The one region that a code, a name or an abbreviation means. With `allowSlip`, a long name may have one typing mistake. */
export function findRegion(
  country: string,
  text: string,
  { allowSlip = false }: { readonly allowSlip?: boolean } = {},
): Region | undefined {
  const meant = regionsMeantBy(country, text, allowSlip);
  // Madrid is a province, and the community that the province is in.
  const narrowest = meant.find(({ within }) => meant.every(({ code }) => within.includes(code)));
  return narrowest && publicPart(narrowest);
}

/** Every region that the text could mean, by the most exact reading that finds any. */
export function regionsMeantBy(country: string, text: string, allowSlip: boolean): KnownRegion[] {
  const { regions } = countryOf(country);
  const typed = withoutCountry(country, text);
  const [key, untitled, words] = [fold(typed), fold(withoutTitle(typed)), wordsOf(typed)];
  if (key === '') return [];
  const readings: ((region: KnownRegion) => boolean)[] = [
    ({ code }) => code === key || code === key.replace(/^\d$/, '0$&'),
    ({ keys }) => keys.includes(key),
    ({ keys }) => keys.includes(untitled),
    ({ keys, spellings }) =>
      key.length >= SHORTEST_ABBREVIATION &&
      (keys.some((one) => one.startsWith(key)) || spellings.some((one) => abbreviates(words, one))),
    ({ keys }) =>
      allowSlip &&
      keys.some((one) => one.length >= SHORTEST_WITH_A_SLIP && isOneSlipFrom(key, one)),
  ];
  for (const reading of readings) {
    const found = regions.filter(reading);
    if (found.length > 0) return found;
  }
  return [];
}

/** `US-CA` is `CA`. */
export function withoutCountry(country: string, text: string): string {
  return text.trim().toUpperCase().startsWith(`${country}-`) ? text.trim().slice(3) : text.trim();
}

function publicPart({ code, name }: KnownRegion): Region {
  return { code, name };
}
