import { Database, provideSchema } from '@mortise/database';
import {
  Clock,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import {
  MarketDirectory,
  MarketPrices,
  ProductRepository,
  ProductTexts,
  RenameListener,
  SaveListener,
} from '@mortise/product';
import { AmountHolder, MoneySettings } from '@mortise/money';
import { createAmountHolder } from './amount-holder.js';
import { AttributeSet } from './attribute.js';
import { Catalog, createCatalog } from './catalog.js';
import { catalogSchema } from './migrations.js';
import { CatalogSettings } from './settings.js';

/** Keeps the shop's products in its database. */
export const catalogModule: Module = defineModule({
  name: 'catalog',
  settings: [CatalogSettings],
  provides: [
    provideSchema(catalogSchema),
    provide(AmountHolder, {
      uses: { database: Database, clock: Clock, listeners: SaveListener },
      create: createAmountHolder,
    }),
    provide(Catalog, {
      uses: {
        database: Database,
        clock: Clock,
        money: MoneySettings,
        attributeSets: AttributeSet,
        settings: CatalogSettings,
        renameListeners: RenameListener,
        saveListeners: SaveListener,
        markets: ifProvided(MarketDirectory),
        marketPrices: ifProvided(MarketPrices),
        productTexts: ifProvided(ProductTexts),
      },
      create: createCatalog,
    }),
    provide(ProductRepository, { uses: { catalog: Catalog }, create: ({ catalog }) => catalog }),
    provide(RecurringJob, {
      uses: { catalog: Catalog },
      create: ({ catalog }) => ({
        name: 'reprice products',
        everySeconds: 60,
        run: () => catalog.reprice(),
      }),
    }),
  ],
});
