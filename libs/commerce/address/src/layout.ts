import type { Address } from './address.js';
import { countryOf } from './country.js';
import { withoutCountry } from './regions.js';

const USUAL_LAYOUT = '%N%n%A%n%C %Z';

/** Countries whose post wants a region's code. Elsewhere a code is spelt out. */
const WRITTEN_AS_CODE = ['AU', 'BR', 'CA', 'IT', 'US'];

/** An address as its country writes it, ending with the country's name in `locale`. No part is left out. */
export function addressLines(address: Address, locale: string): string[] {
  const { name, line1, line2, city, postalCode, country } = address;
  const { layout, latinLayout } = countryOf(country);
  const isLatin = !/(?!\p{Script=Latin})\p{L}/u.test(line1 + city);
  const parts: Readonly<Record<string, string>> = {
    N: name,
    A: [line1, line2].filter(Boolean).join('\n'),
    C: city,
    S: regionText(address, isLatin),
    Z: postalCode,
  };
  const lines = withEveryPart((isLatin && latinLayout) || layout || USUAL_LAYOUT)
    .split('%n')
    .flatMap((line) => filled(line, parts).split('\n'));
  const countryName = /^[A-Z]{2}$/.test(country)
    ? new Intl.DisplayNames(locale, { type: 'region' }).of(country)
    : country;
  return [...lines, countryName ?? country].filter(Boolean);
}

function regionText({ country, region = '' }: Address, isLatin: boolean): string {
  if (region === '' || WRITTEN_AS_CODE.includes(country)) return region;
  const typed = withoutCountry(country, region).toUpperCase();
  const known = countryOf(country).regions.find(({ code }) => code === typed);
  return known ? (!isLatin && known.localName) || known.name : region;
}

/** A layout may have no place for a part that the shopper gave. The town then goes by the street, and the others last. */
function withEveryPart(layout: string): string {
  const withTown = layout.includes('%C')
    ? layout
    : layout.replace('%A', layout.indexOf('%A') < layout.indexOf('%N') ? '%C%n%A' : '%A%n%C');
  return [withTown, ...['%S', '%Z'].filter((part) => !layout.includes(part))].join('%n');
}

/** The text before a part goes with it, so that a missing part leaves no comma behind. */
function filled(line: string, parts: Readonly<Record<string, string>>): string {
  let text = '';
  for (const [, before = '', part = ''] of line.matchAll(/([^%]*)%(.)/g)) {
    const value = parts[part];
    if (!value) continue;
    const lead = text === '' ? before.replace(/^[\s,/-]+/, '') : before;
    // The post's own prefix, such as CH-, may have been typed already.
    text += text === '' && value.toUpperCase().startsWith(lead) ? value : lead + value;
  }
  return text;
}
