/** The member states of the European Union. Wherever a merchant lists countries, `EU` stands for them. */
export const euCountryCodes: readonly string[] =
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ');

/** The places, each once, with the member states in place of `EU`. */
export function withEuSpeltOut(places: readonly string[]): string[] {
  return [...new Set(places.flatMap((place) => (place === 'EU' ? euCountryCodes : place)))];
}
