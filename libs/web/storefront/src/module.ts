import { defineModule, provide, scoped, type Module } from '@mortise/modules';
import { Brand, Routes, SettingChoices, provideTranslations } from '@mortise/web-kit';
import { germanBrowsing } from './german-browsing.js';
import { germanMarkets } from './german-markets.js';
import { german } from './german.js';
import { themeChoices } from './look.js';
import { storefrontNeeds } from './needs.js';
import { StorefrontSettings } from './settings.js';
import { createStorefront } from './storefront.js';
import { Theme } from './theme.js';

/** Serves the shopper's pages. */
export const storefrontModule: Module = defineModule({
  name: 'storefront',
  settings: [StorefrontSettings],
  provides: [
    provide(Routes, { uses: storefrontNeeds, create: createStorefront }),
    provide(Brand, {
      uses: { settings: scoped(StorefrontSettings) },
      create: ({ settings }) => ({
        name: settings.in().name,
        nameIn: (scope) => settings.in(scope).name,
      }),
    }),
    provide(SettingChoices, {
      uses: { themes: Theme },
      create: ({ themes }) => ({ setting: 'storefront.theme', choices: themeChoices(themes) }),
    }),
    provideTranslations('de', germanBrowsing),
    provideTranslations('de', germanMarkets),
    provideTranslations('de', german),
  ],
});
