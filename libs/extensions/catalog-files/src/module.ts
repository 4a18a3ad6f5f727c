import { Catalog } from '@mortise/catalog';
import { Database } from '@mortise/database';
import { Inventory } from '@mortise/inventory';
import { Clock, defineModule, provide, type Module } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { Sales } from '@mortise/sale';
import { ApiRoutes, WebSettings } from '@mortise/web-kit';
import { createApiRoutes } from './api-routes.js';
import { CatalogExport, createCatalogExport } from './catalog-export.js';
import { CatalogFormat } from './catalog-format.js';
import { CatalogImport, createCatalogImport } from './catalog-import.js';
import { standardFormats } from './formats/standard-formats.js';
import { SalesExport, createSalesExport } from './sales-export.js';

const stock = { database: Database, catalog: Catalog, inventory: Inventory };
const files = {
  importer: CatalogImport,
  exporter: CatalogExport,
  salesExport: SalesExport,
  web: WebSettings,
};

/** Imports and exports catalogue files, and exports sales. */
export const catalogFilesModule: Module = defineModule({
  name: 'catalog-files',
  provides: [
    // Below other modules' formats, since the plain sheet would recognise most of those too.
    ...standardFormats.map((format) =>
      provide(CatalogFormat, { priority: -1, create: () => format }),
    ),
    provide(CatalogImport, {
      uses: { ...stock, money: MoneySettings, formats: CatalogFormat },
      create: createCatalogImport,
    }),
    provide(CatalogExport, { uses: stock, create: createCatalogExport }),
    provide(SalesExport, { uses: { clock: Clock, sales: Sales }, create: createSalesExport }),
    provide(ApiRoutes, { uses: files, create: createApiRoutes }),
  ],
});
