import { countryCodes } from '@mortise/address';
import { defineSettings, setting, type Settings } from '@mortise/modules';

/** How prices and shipping are taxed. The rates themselves are data. */
export interface TaxSettings {
  readonly pricesIncludeTax: boolean;
  readonly homeCountry: string;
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
    description: "Whose rates a basket shows until the shopper's country is known.",
    expects: 'an ISO 3166 code such as US or DE',
    parse: (raw) =>
      typeof raw === 'string'
        ? ['', ...countryCodes].find((code) => code === raw.trim().toUpperCase())
        : undefined,
  },
  shipping: setting.choice({
    of: ['standard', 'goods', 'none'],
    default: 'standard',
    description:
      'Shipping is taxed at the standard rate, as the goods that it carries, or not at all.',
  }),
});
