import { defineModule, type Module } from '@mortise/modules';
import { provideTranslations } from '@mortise/web-core';
import { german } from './german.js';

/** Translates the words of this library's components. */
export const webCommerceModule: Module = defineModule({
  name: 'web-commerce',
  provides: [provideTranslations('de', german)],
});
