import { defineSettings, setting, type Settings } from '@mortise/modules';
import { languages } from './search/plurals.js';

const languageList = setting.list({
  default: ['en'],
  description: 'The languages of the products, whose plurals search knows.',
});

/** How much the catalogue keeps in memory, and how it is searched. */
export interface CatalogSettings {
  readonly cacheMegabytes: number;
  /** English, if left out. */
  readonly languages?: readonly string[];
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
    languages: {
      ...languageList,
      editable: {
        section: 'Shop',
        label: 'Languages of the products',
        hint: 'Search finds plurals in these.',
        input: 'list',
        get choices() {
          const names = new Intl.DisplayNames('en', { type: 'language' });
          return Object.fromEntries(languages.map((code) => [code, names.of(code) ?? code]));
        },
      },
      expects: `a list from ${languages.join(', ')}`,
      parse(raw) {
        const list = languageList.parse(raw);
        return list?.every((one) => languages.includes(one)) ? list : undefined;
      },
    },
  },
);
