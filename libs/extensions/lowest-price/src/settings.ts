import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface LowestPriceSettings {
  readonly show: boolean;
}

export const LowestPriceSettings: Settings<LowestPriceSettings> =
  defineSettings<LowestPriceSettings>('lowestPrice', {
    show: setting.onOff({
      default: false,
      description:
        'Whether prices are recorded, and a reduction shows the lowest of the 30 days before.',
      editable: {
        section: 'Consumer rules',
        label: 'Show the lowest price of the 30 days before a reduction',
        hint: 'Prices are recorded only while this is on, so switch it on 30 days ahead.',
        input: 'on-off',
      },
    }),
  });
