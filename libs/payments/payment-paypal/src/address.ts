import { chooseByRegion, findRegion, regionsOf, type Region } from '@mortise/address';
import type { OrderAddress, PaymentOutcome } from '@mortise/payment-method';
import { fitted } from './text.js';

export const ADDRESS_REFUSED =
  'PayPal does not accept the delivery address. Check its city, region and postal code.';
export const addressRefused: PaymentOutcome = {
  status: 'failed',
  cause: 'declined',
  reason: ADDRESS_REFUSED,
};

/** PayPal's codes, where they are not ISO's. */
const mexico: Readonly<Record<string, string>> = {
  ...{ AGU: 'AGS', BCN: 'BC', CAM: 'CAMP', CHH: 'CHIH', CHP: 'CHIS', CMX: 'DF', COA: 'COAH' },
  ...{ DUR: 'DGO', GUA: 'GTO', HID: 'HGO', MIC: 'MICH', NLE: 'NL', QUE: 'QRO', ROO: 'Q ROO' },
  ...{ TAM: 'TAMPS', TLA: 'TLAX' },
};
const india: Readonly<Record<string, string>> = {
  AN: 'Andaman and Nicobar Islands',
  DL: 'Delhi (NCT)',
  JK: 'Jammu and Kashmir',
};
/** Every other prefecture is a -KEN. */
const japan: Readonly<Record<string, string>> = { '01': '', '13': '-TO', '26': '-FU', '27': '-FU' };

const isoCode = ({ code }: Region): string => code;

/** The countries for which PayPal requires a region, and how it spells one there. */
const spellings: Readonly<Record<string, (region: Region) => string>> = {
  ...{ BR: isoCode, CA: isoCode, IT: isoCode, US: isoCode },
  AR: ({ name }) => name.toUpperCase(),
  CN: ({ code }) => `CN-${code}`,
  IN: ({ code, name }) => india[code] ?? name,
  JP: ({ code, name }) => name.toUpperCase() + (japan[code] ?? '-KEN'),
  MX: ({ code }) => mexico[code] ?? code,
  TH: ({ name }) => name,
};

/** A purchase unit's `shipping`. What is blank is left out. */
export function shippingTo(address: OrderAddress): object {
  const part = (text: string | undefined, most: number): string | undefined =>
    fitted(text ?? '', most) || undefined;
  return {
    type: 'SHIPPING',
    name: { full_name: part(address.name, 300) },
    address: {
      address_line_1: part(address.line1, 300),
      address_line_2: part(address.line2, 300),
      admin_area_2: part(address.city, 120),
      admin_area_1: part(regionOf(address), 300),
      postal_code: part(address.postalCode, 60),
      country_code: address.country,
    },
  };
}

/** The shop asks for a region only where a rate depends on it, so the postal code may have to tell. */
function regionOf(address: OrderAddress): string | undefined {
  const { country, region: typed } = address;
  const spell = spellings[country];
  if (!spell) return typed;
  const { choice, problem } = chooseByRegion(
    address,
    regionsOf(country).map(isoCode),
    ([narrowest]) => narrowest,
  );
  const region = findRegion(country, (problem ? typed : choice) ?? '', { allowSlip: true });
  return region ? spell(region) : typed;
}
