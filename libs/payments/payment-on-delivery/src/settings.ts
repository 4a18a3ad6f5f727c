import { countryCodes } from '@mortise/address';
import { defineSettings, setting, type Settings } from '@mortise/modules';

/** Amounts are minor units. */
export interface OnDeliverySettings {
  readonly countries: readonly string[];
  readonly fee: number;
  readonly maxAmount: number;
  readonly instructions: string;
}

export const INSTRUCTIONS = 'Please have {amount} ready when your order arrives.';

const section = 'Payment';
const amount = { default: 0, min: 0, max: 1_000_000_000_000, scoped: true, unit: 'money.currency' };
const countries = setting.list({
  default: [],
  activates: true,
  description: 'The countries in which the carrier collects the money.',
  editable: {
    section,
    label: 'Countries for payment on delivery',
    hint: 'It is offered once you choose a country.',
    input: 'countries',
  },
});

export const OnDeliverySettings: Settings<OnDeliverySettings> = defineSettings<OnDeliverySettings>(
  'onDelivery',
  {
    countries: {
      ...countries,
      scoped: true,
      expects:
        'a list of ISO 3166 codes such as DE or GB, or EU, separated by commas in the environment',
      parse(raw) {
        const codes = countries.parse(raw)?.map((code) => code.toUpperCase());
        return codes?.every((code) => code === 'EU' || countryCodes.includes(code))
          ? codes
          : undefined;
      },
    },
    fee: setting.integer({
      ...amount,
      description:
        'What paying on delivery costs, in minor units. It is taxed, and contains its tax if prices do.',
      editable: { section, label: 'Fee for paying on delivery', input: 'amount' },
    }),
    maxAmount: setting.integer({
      ...amount,
      description:
        'The most that the carrier collects, in minor units, with fee and tax. 0 is no limit.',
      editable: {
        section,
        label: 'Most that the carrier collects',
        hint: '0 is no limit.',
        input: 'amount',
      },
    }),
    instructions: setting.text({
      scoped: true,
      default: INSTRUCTIONS,
      description:
        'What the shopper is told about paying. {amount} stands for what the carrier collects.',
      editable: {
        section,
        label: 'How to pay on delivery',
        hint: '{amount} stands for what the carrier collects.',
        input: 'lines',
      },
    }),
  },
);
