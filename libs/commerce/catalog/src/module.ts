import { Database, provideSchema } from '@mortise/database';
import { defineModule, provide, type Module } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { ProductRepository } from '@mortise/product';
import { Catalog, createCatalog } from './catalog.js';
import { catalogSchema } from './migrations.js';

/** Keeps the shop's products in its database. */
export const catalogModule: Module = defineModule({
  name: 'catalog',
  provides: [
    provideSchema(catalogSchema),
    provide(Catalog, { uses: { database: Database, money: MoneySettings }, create: createCatalog }),
    provide(ProductRepository, { uses: { catalog: Catalog }, create: ({ catalog }) => catalog }),
  ],
});
