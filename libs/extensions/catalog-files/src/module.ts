import {
  Catalog,
  MarketPriceEditor,
  PictureSubstitutes,
  ProductTextEditor,
} from '@mortise/catalog';
import { Checkout } from '@mortise/checkout';
import { Database, provideSchema } from '@mortise/database';
import { Inventory, StockPlaces } from '@mortise/inventory';
import {
  Clock,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { MarketDirectory, MarketPrices, ProductTexts, VariantAdviser } from '@mortise/product';
import { Sales } from '@mortise/sale';
import { TableReader } from '@mortise/web-core';
import {
  AdminScreens,
  ApiRoutes,
  WebSettings,
  provideMenu,
  provideTranslations,
} from '@mortise/web-kit';
import { createExportScreens } from './admin/export-screens.js';
import { createImportScreens } from './admin/import-screens.js';
import { createUploads } from './admin/uploads.js';
import { createApiRoutes } from './api-routes.js';
import { CatalogExport, createCatalogExport } from './catalog-export.js';
import { CatalogFormat } from './catalog-format.js';
import { CatalogImport, createCatalogImport } from './catalog-import.js';
import { standardFormats } from './formats/standard-formats.js';
import { german } from './german.js';
import { catalogFilesSchema } from './migrations.js';
import { SalesExport, createSalesExport } from './sales-export.js';
import { tableReader } from './table-reader.js';

const stock = {
  database: Database,
  catalog: Catalog,
  inventory: Inventory,
  markets: ifProvided(MarketDirectory),
  priceEditor: ifProvided(MarketPriceEditor),
  productTexts: ifProvided(ProductTexts),
  textEditor: ifProvided(ProductTextEditor),
  places: ifProvided(StockPlaces),
};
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
    provideTranslations('de', german),
    provideSchema(catalogFilesSchema),
    // Other modules' formats are tried first, because the plain sheet would recognise most of those too.
    ...standardFormats.map((format) =>
      provide(CatalogFormat, { priority: -1, create: () => format }),
    ),
    provide(CatalogImport, {
      uses: {
        ...stock,
        money: MoneySettings,
        web: WebSettings,
        marketPrices: ifProvided(MarketPrices),
        formats: CatalogFormat,
        advisers: VariantAdviser,
        substitutes: PictureSubstitutes,
      },
      create: createCatalogImport,
    }),
    provide(TableReader, { create: () => tableReader }),
    provide(CatalogExport, { uses: stock, create: createCatalogExport }),
    provide(SalesExport, {
      uses: { clock: Clock, sales: Sales, checkout: ifProvided(Checkout) },
      create: createSalesExport,
    }),
    provide(ApiRoutes, { uses: files, create: createApiRoutes }),
    provide(AdminScreens, {
      uses: { database: Database, clock: Clock, importer: CatalogImport, formats: CatalogFormat },
      create: createImportScreens,
    }),
    provide(AdminScreens, { uses: files, create: createExportScreens }),
    ...provideMenu(
      {
        label: 'Import',
        href: '/admin/import',
        group: 'Catalogue',
        permission: 'products.edit',
        order: 60,
      },
      {
        label: 'Export',
        href: '/admin/export',
        group: 'Catalogue',
        permission: 'products.view',
        order: 62,
      },
    ),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock },
      create: (needs) => ({
        name: 'prune uploads',
        everySeconds: 3600,
        run: () => createUploads(needs).prune(),
      }),
    }),
  ],
});
