import { Catalog } from '@mortise/catalog';
import { Database } from '@mortise/database';
import { Inventory } from '@mortise/inventory';
import { defineModule, provide, type Module } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { CatalogImport, createCatalogImport } from './catalog-import.js';

/** Imports catalogue files. */
export const catalogFilesModule: Module = defineModule({
  name: 'catalog-files',
  provides: [
    provide(CatalogImport, {
      uses: { database: Database, catalog: Catalog, inventory: Inventory, money: MoneySettings },
      create: createCatalogImport,
    }),
  ],
});
