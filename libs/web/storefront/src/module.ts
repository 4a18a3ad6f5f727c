import { defineModule, provide, type Module } from '@mortise/modules';
import { Brand, Routes, SettingChoices, provideTranslations } from '@mortise/web-kit';
import { germanBrowsing } from './german-browsing.js';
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
      uses: { settings: StorefrontSettings },
      create: ({ settings: { name } }) => ({ name }),
    }),
    provide(SettingChoices, {
      uses: { themes: Theme },
      create: ({ themes }) => ({ setting: 'storefront.theme', choices: themeChoices(themes) }),
    }),
    provideTranslations('de', germanBrowsing),
    provideTranslations('de', german),
  ],
});
