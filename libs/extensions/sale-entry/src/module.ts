import { defineModule, provide, type Module } from '@mortise/modules';
import {
  AdminScreens,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-kit';
import { german } from './german.js';
import { PATH, PERMISSION, entryNeeds } from './needs.js';
import { createScreen } from './screen.js';

/** Lets staff enter a sale for a customer, as when one orders by phone. */
export const saleEntryModule: Module = defineModule({
  name: 'sale-entry',
  provides: [
    provide(AdminScreens, { uses: entryNeeds, create: createScreen }),
    ...provideMenu({
      label: 'Enter a sale',
      href: PATH,
      permission: PERMISSION,
      group: 'Sales',
      order: 11,
    }),
    ...providePermissions({ [PERMISSION]: 'Enter sales for customers' }),
    provideTranslations('de', german),
  ],
});
