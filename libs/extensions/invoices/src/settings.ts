import { countryCodes, parseEmail, type Address } from '@mortise/address';
import { defineSettings, setting, type Setting, type Settings } from '@mortise/modules';
import type { Party } from './contents/document.js';

/** Who sells, as documents state it. */
export interface SellerSettings extends Required<Address> {
  readonly taxId: string;
  readonly email: string;
  readonly phone: string;
  readonly footer: string;
  readonly numberPrefix: string;
  readonly fonts: readonly string[];
}

const section = 'Seller';

function text(label: string, description: string): Setting<string> {
  return setting.text({ default: '', description, editable: { section, label } });
}

function narrowed(
  wide: Setting<string>,
  expects: string,
  read: (typed: string) => string | undefined,
): Setting<string> {
  return {
    ...wide,
    expects,
    parse: (raw) => (typeof raw === 'string' ? read(raw.trim()) : undefined),
  };
}

function emailIn(typed: string): string | undefined {
  try {
    return typed && parseEmail(typed);
  } catch {
    return undefined;
  }
}

/** The settings group `seller`. */
export const settings: Settings<SellerSettings> = defineSettings('seller', {
  name: text('Legal name', 'The name of your business, as it is registered.'),
  line1: text('Street and number', 'The first line of your address.'),
  line2: text('Second address line', 'The second line of your address, if it has one.'),
  postalCode: text('Postal code', 'The postal code of your business.'),
  city: text('City', 'The city of your business.'),
  region: text('State or region', 'Your state or region, if addresses in your country have one.'),
  country: narrowed(
    setting.text({
      default: '',
      description: 'The country of your business.',
      editable: { section, label: 'Country', input: 'country' },
    }),
    'a country code of two letters, such as DE',
    (typed) => ['', ...countryCodes].find((code) => code === typed.toUpperCase()),
  ),
  taxId: text(
    'VAT ID or tax number',
    'Invoices are issued once this, the name and the address are set.',
  ),
  email: narrowed(
    text('E-mail address', 'Where buyers can write to you. It is printed on invoices.'),
    'an address such as shop@example.com',
    emailIn,
  ),
  phone: text('Phone', 'Where buyers can call you. It is printed on invoices.'),
  footer: setting.text({
    default: '',
    description: 'Printed at the end of each invoice, such as your register entry and directors.',
    editable: { section, label: 'Note on invoices', input: 'lines' },
  }),
  numberPrefix: narrowed(
    text('Prefix of invoice numbers', 'With RE-, invoices are numbered RE-000001 and so on.'),
    'up to 16 letters, digits and the signs - _ / . that do not start with CN-',
    // Credit notes start with CN-, so no invoice can have the number of one.
    (typed) => (/^(?!CN-)[\w/.-]{0,16}$/i.test(typed) ? typed : undefined),
  ),
  fonts: setting.list({
    default: [],
    description: 'Paths of TrueType or OpenType files, for scripts that the supplied fonts lack.',
  }),
});

/** The seller, once all that an invoice must say of them is set. */
export function sellerOf(given: SellerSettings): Party | undefined {
  const { name, line1, line2, postalCode, city, region, country, taxId, email, phone } = given;
  if ([name, line1, postalCode, city, country, taxId].includes('')) return undefined;
  return {
    address: { name, line1, line2, postalCode, city, region, country },
    taxId,
    email,
    phone,
  };
}
