import { countryCodes } from '@mortise/address';
import { defineSettings, setting, type Settings } from '@mortise/modules';

/** How prices and shipping are taxed. The rates themselves are data. */
export interface TaxSettings {
  readonly pricesIncludeTax: boolean;
  readonly homeCountry: string;
  /** Where the home country's rates apply for want of the destination's own. Nowhere, if left out. */
  readonly homeRateAbroad?: 'off' | 'eu' | 'everywhere';
  readonly shipping: 'standard' | 'goods' | 'none';
  /** Whether the tax that prices contain comes off outside the home country's VAT area. */
  readonly netExports?: boolean;
}

const section = 'Prices and tax';

/** The `tax` group of settings. */
export const TaxSettings: Settings<TaxSettings> = defineSettings<TaxSettings>('tax', {
  pricesIncludeTax: setting.onOff({
    scoped: true,
    default: false,
    description: 'Whether prices and shipping rates contain tax already.',
    editable: {
      section,
      label: 'Prices include tax',
      hint: 'Tick this if you enter gross prices. Otherwise tax is added at checkout.',
      input: 'on-off',
    },
  }),
  homeCountry: {
    scoped: true,
    default: '',
    description:
      "Whose tax the prices contain, and a basket shows until the shopper's country is known.",
    expects: 'an ISO 3166 code such as US or DE',
    editable: {
      section,
      label: 'Home country',
      hint: 'Where you pay tax. A basket shows its tax until the address is known.',
      input: 'country',
    },
    parse: (raw) =>
      typeof raw === 'string'
        ? ['', ...countryCodes].find((code) => code === raw.trim().toUpperCase())
        : undefined,
  },
  homeRateAbroad: setting.choice({
    scoped: true,
    of: ['off', 'eu', 'everywhere'],
    default: 'off',
    description: "Where the home country's rates are charged if the destination has none.",
    editable: {
      section,
      label: 'Charge your home rates abroad',
      hint: 'It applies where a place has no rate of its own, and needs a home country.',
      choices: { off: 'Nowhere', eu: 'In the EU', everywhere: 'Everywhere' },
    },
  }),
  shipping: setting.choice({
    scoped: true,
    of: ['standard', 'goods', 'none'],
    default: 'standard',
    description:
      'Shipping is taxed at the standard rate, as the goods that it carries, or not at all.',
    editable: {
      section,
      label: 'Delivery is taxed',
      hint: 'Fees follow the goods if delivery does.',
      choices: {
        standard: 'At the standard rate',
        goods: 'As the goods that it carries',
        none: 'Not at all',
      },
    },
  }),
  netExports: setting.onOff({
    scoped: true,
    default: false,
    description:
      "Whether the tax that prices contain comes off outside the home country's VAT area.",
    editable: {
      section,
      label: 'Net prices on exports',
      hint: 'Outside your VAT area, your home tax comes off prices that include it.',
      input: 'on-off',
    },
  }),
});
