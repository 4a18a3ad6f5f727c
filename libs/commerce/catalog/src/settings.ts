import { defineSettings, setting, type Settings } from '@mortise/modules';

/** How much the catalogue keeps in memory. */
export interface CatalogSettings {
  readonly cacheMegabytes: number;
}

/** The `catalog` group of settings. */
export const CatalogSettings: Settings<CatalogSettings> = defineSettings<CatalogSettings>(
  'catalog',
  {
    cacheMegabytes: setting.integer({
      default: 16,
      min: 0,
      max: 4000,
      description:
        'Memory for lists and facets, kept until the catalogue changes. Stock is never kept.',
    }),
  },
);
