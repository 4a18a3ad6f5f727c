import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface StorefrontSettings {
  readonly name: string;
  readonly pageSize: number;
}

export const StorefrontSettings: Settings<StorefrontSettings> = defineSettings<StorefrontSettings>(
  'storefront',
  {
    name: setting.text({ default: 'Mortise Shop', description: "The shop's name, on every page." }),
    pageSize: setting.integer({
      default: 24,
      min: 1,
      max: 100,
      description: 'Products on one page of the list.',
    }),
  },
);
