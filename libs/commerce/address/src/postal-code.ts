import { countryOf, type KnownRegion } from './country.js';

/** The smallest regions that a postal code can be in. None, if it is malformed or the country's codes do not tell. */
export function regionsOfPostalCode(country: string, postalCode: string): KnownRegion[] {
  const { smallest, postalFormat } = countryOf(country);
  const typed = postalCode
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[〒\s]/g, '');
  // People put the country before the code, and leave out a hyphen or add one.
  const bare = typed.replace(/^[A-Z]{1,3}-(?=\d{4})/, '').replace(/\p{Pd}/gu, '');
  const hyphenated = [3, 4, 5].map((at) => `${bare.slice(0, at)}-${bare.slice(at)}`);
  if (![typed, bare, ...hyphenated].some((one) => postalFormat?.test(one))) return [];
  const matching = smallest.filter(({ postalStart }) => postalStart?.test(bare));
  if (matching.length > 0) return matching;
  // Where only some regions have a prefix, as Madeira has, any other code is in one of the rest.
  const rest = smallest.filter(({ postalStart }) => !postalStart);
  return rest.length > smallest.length / 2 && rest.length < smallest.length ? rest : [];
}
