import { isDeepStrictEqual } from 'node:util';
import { countryCodes } from './countries.js';
import { countryOf } from './country.js';
import { regionsOfPostalCode } from './postal-code.js';
import { findRegion, regionsMeantBy, withoutCountry } from './regions.js';
import { fold } from './spelling.js';

const messages = {
  country: 'Use an ISO 3166 code such as US or DE.',
  missing: 'Choose the state or region. Tax or delivery depends on it.',
  unknown: 'This is no known state or region, and tax or delivery depends on it.',
  contradicted: 'The postal code is not in this state or region. Check both.',
};

/** What was chosen for an address. With a `problem`, it is only an estimate. */
export interface RegionalChoice<Choice> {
  readonly choice: Choice;
  readonly problem?: {
    readonly field: 'country' | 'region';
    readonly given: string;
    readonly message: string;
  };
}

/**
 * Chooses something that differs by region, such as a rate. `choose` is given those of `listed` that
 * hold the address, narrowest first. It is asked for each place that the region and the postal code
 * leave possible, and there is a problem only if its answers differ.
 */
export function chooseByRegion<Choice>(
  address: {
    readonly country: string;
    readonly region?: string | undefined;
    readonly postalCode?: string | undefined;
  },
  listed: readonly string[],
  choose: (holding: readonly string[]) => Choice,
): RegionalChoice<Choice> {
  const { country, region = '', postalCode = '' } = address;
  if (!countryCodes.includes(country))
    return {
      choice: choose([]),
      problem: { field: 'country', given: country, message: messages.country },
    };
  if (listed.length === 0) return { choice: choose([]) };

  const { byCode, unknown } = readListed(country, listed);
  // A listed name that is no region still holds the addresses that spell it in the same way.
  const spelt = unknown.filter(
    (one) => fold(one) === fold(withoutCountry(country, region)) && fold(one) !== '',
  );
  const { smallest } = countryOf(country);
  const meant = regionsMeantBy(country, region, true);
  const named = smallest.filter(({ within }) => meant.some(({ code }) => within.includes(code)));
  const posted = regionsOfPostalCode(country, postalCode);
  const agreed = named.filter((one) => posted.includes(one));
  const possible = [agreed, [...named, ...posted]].find((some) => some.length > 0) ?? smallest;

  const holdings = possible.map(({ within }) => within.flatMap((code) => byCode.get(code) ?? []));
  const [first = []] = holdings;
  const distinct = new Map(holdings.map((holding) => [holding.join(), holding]));
  const choice = choose([...spelt, ...first]);
  if (
    [...distinct.values()]
      .slice(1)
      .every((one) => isDeepStrictEqual(choose([...spelt, ...one]), choice))
  )
    return { choice };

  const given = region.trim();
  let message = messages.missing;
  if (given !== '' && named.length === 0) message = messages.unknown;
  if (named.length > 0 && posted.length > 0 && agreed.length === 0) message = messages.contradicted;
  const certain = first.filter((one) => holdings.every((holding) => holding.includes(one)));
  return { choice: choose([...spelt, ...certain]), problem: { field: 'region', given, message } };
}

/** Listed regions may be names, and so several may mean one region. Its own code then comes first. */
function readListed(
  country: string,
  listed: readonly string[],
): { byCode: ReadonlyMap<string, readonly string[]>; unknown: readonly string[] } {
  const [byCode, unknown] = [new Map<string, string[]>(), new Array<string>()];
  const codes = new Set(countryOf(country).regions.map(({ code }) => code));
  for (const text of new Set(listed)) {
    const code = codes.has(text) ? text : findRegion(country, text, { allowSlip: true })?.code;
    if (code === undefined) {
      unknown.push(text);
      continue;
    }
    const others = byCode.get(code) ?? [];
    byCode.set(code, text === code ? [text, ...others] : [...others, text]);
  }
  return { byCode, unknown };
}
