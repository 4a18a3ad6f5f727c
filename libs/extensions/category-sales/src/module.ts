import { Catalog } from '@mortise/catalog';
import { Database, provideSchema } from '@mortise/database';
import { Clock, RecurringJob, defineModule, provide, type Module } from '@mortise/modules';
import { AdminScreens, provideMenu, provideTranslations } from '@mortise/web-core';
import { PATH, createAdminScreens } from './admin-screens.js';
import { createCategorySales } from './category-sales.js';
import { german } from './german.js';
import { categorySalesSchema } from './migrations.js';

const uses = { database: Database, clock: Clock, catalog: Catalog };

/** Puts categories on sale, through the catalogue's dated special prices. */
export const categorySalesModule: Module = defineModule({
  name: 'category-sales',
  provides: [
    provideSchema(categorySalesSchema),
    provide(AdminScreens, { uses, create: createAdminScreens }),
    provide(RecurringJob, {
      uses,
      create: (needs) => ({
        name: 'follow category sales',
        everySeconds: 10,
        run: () => createCategorySales(needs).catchUp(),
      }),
    }),
    ...provideMenu({
      label: 'Category sales',
      href: PATH,
      group: 'Marketing',
      permission: 'products.edit',
      order: 48,
    }),
    provideTranslations('de', german),
  ],
});
