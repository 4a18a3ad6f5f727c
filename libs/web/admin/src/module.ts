import { defineModule, provide, type Module } from '@mortise/modules';
import { Routes, provideTranslations } from '@mortise/web-kit';
import { createAdmin } from './admin.js';
import { german } from './german/german.js';
import { adminNeeds } from './needs.js';
import { AdminSettings } from './settings.js';

/** Serves the merchant's pages. */
export const adminModule: Module = defineModule({
  name: 'admin',
  settings: [AdminSettings],
  provides: [
    provideTranslations('de', german),
    provide(Routes, { uses: adminNeeds, create: createAdmin }),
  ],
});
