import { computers } from '@mortise/department-computers';
import { electronics } from '@mortise/department-electronics';
import { defineModule, type Module } from '@mortise/modules';
import { provideTranslations } from '@mortise/web-core';
import { german } from './german.js';

/** Every department's attributes, as one module. */
export const departmentsModule: Module = defineModule({
  name: 'departments',
  provides: [
    ...[electronics, computers].flatMap(({ module }) => module.provides),
    provideTranslations('de', german),
  ],
});
