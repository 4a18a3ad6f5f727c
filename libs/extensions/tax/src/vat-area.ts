// The EU's VAT area, by articles 5 to 7 of Directive 2006/112/EC.
import { chooseByRegion, euCountryCodes, findRegion, type RegionalChoice } from '@mortise/address';
import type { Destination } from '@mortise/pricing';

const REGIONS_OUTSIDE: Readonly<Record<string, readonly string[]>> = {
  ES: ['CN', 'CE', 'ML'],
  FI: ['01'],
  FR: '971 972 973 974 976 BL CP MF NC PF PM TF WF'.split(' '),
  GR: ['69'],
  NL: ['AW', 'BQ1', 'BQ2', 'BQ3', 'CW', 'SX'],
};

/** Heligoland, Büsingen, Livigno and Campione are no regions, and some French overseas codes belong to none. */
const POSTAL_CODES_OUTSIDE: Readonly<Record<string, RegExp>> = {
  DE: /^(?:27498|78266)$/,
  FR: /^(?:97[78]|984)\d\d$/,
  IT: /^(?:23041|22061)$/,
};

/** The member state whose VAT a country has. Monaco counts as France. */
export function memberStateOf(country: string): string | undefined {
  if (country === 'MC') return 'FR';
  return euCountryCodes.includes(country) ? country : undefined;
}

/**
 * Whether an address is in the VAT area. One in a member state is, unless its region or postal code
 * says otherwise, so there is a problem only if those two disagree.
 */
export function isInVatArea(destination: Destination): RegionalChoice<boolean> {
  const { country, region = '', postalCode = '' } = destination;
  const digits = postalCode.normalize('NFKC').replace(/\D/g, '');
  if (!memberStateOf(country) || POSTAL_CODES_OUTSIDE[country]?.test(digits))
    return { choice: false };
  const outside = REGIONS_OUTSIDE[country] ?? [];
  const found = chooseByRegion(destination, outside, (holding) => holding.length === 0);
  return found.problem && findRegion(country, region, { allowSlip: true })
    ? found
    : { choice: found.choice };
}
