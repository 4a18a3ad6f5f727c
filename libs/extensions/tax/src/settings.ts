import { countryCodes } from '@mortise/address';
import { defineSettings, setting, type Settings } from '@mortise/modules';

/** How prices and shipping are taxed. The rates themselves are data. */
export interface TaxSettings {
  readonly pricesIncludeTax: boolean;
  readonly homeCountry: string;
  /** Where the home country's rates apply for want of the destination's own. Nowhere, if left out. */
  readonly homeRateAbroad?: 'off' | 'eu' | 'everywhere';
  readonly shipping: 'standard' | 'goods' | 'none';
}

/** The `tax` group of settings. */
export const TaxSettings: Settings<TaxSettings> = defineSettings<TaxSettings>('tax', {
  pricesIncludeTax: setting.onOff({
    default: false,
    description: 'Whether prices and shipping rates contain tax already.',
  }),
  homeCountry: {
    default: '',
    description:
      "Whose tax the prices contain, and a basket shows until the shopper's country is known.",
    expects: 'an ISO 3166 code such as US or DE',
    parse: (raw) =>
      typeof raw === 'string'
        ? ['', ...countryCodes].find((code) => code === raw.trim().toUpperCase())
        : undefined,
  },
  homeRateAbroad: setting.choice({
    of: ['off', 'eu', 'everywhere'],
    default: 'off',
    description: "Where the home country's rates are charged if the destination has none.",
  }),
  shipping: setting.choice({
    of: ['standard', 'goods', 'none'],
    default: 'standard',
    description:
      'Shipping is taxed at the standard rate, as the goods that it carries, or not at all.',
  }),
});
