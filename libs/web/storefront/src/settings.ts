import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface StorefrontSettings {
  readonly name: string;
  readonly tagline: string;
  readonly theme: string;
  readonly pageSize: number;
}

export const StorefrontSettings: Settings<StorefrontSettings> = defineSettings<StorefrontSettings>(
  'storefront',
  {
    name: setting.text({
      default: 'Mortise Shop',
      description: "The shop's name, on every page.",
      editable: { section: 'Shop', label: 'Name' },
    }),
    tagline: setting.text({
      default: 'Good things, and an honest count of how many are left.',
      description: 'One sentence, on the home page.',
    }),
    theme: setting.text({
      default: '',
      description: 'The name of a theme that a module provides, such as nightfall.',
      editable: { section: 'Look', label: 'Theme' },
    }),
    pageSize: setting.integer({
      default: 24,
      min: 1,
      max: 100,
      description: 'Products on one page of a list.',
    }),
  },
);
