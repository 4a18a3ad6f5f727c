import { Database } from '@mortise/database';
import { Inventory } from '@mortise/inventory';
import { defineModule, provide, type Module } from '@mortise/modules';
import { PickUpPlaces } from '@mortise/pricing';
import { ProductRepository } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { headlessStockLocationsModule } from './headless-module.js';
import { createPickUpPlaces } from './pick-up.js';
import { StockLocations } from './stock-locations.js';
import { createAdminScreens } from './web/admin-screens.js';
import { createApiRoutes } from './web/api-routes.js';
import { german } from './web/german.js';
import { variantStock } from './web/variant-stock.js';

const stock = { locations: StockLocations, inventory: Inventory };
const uses = { ...stock, database: Database, products: ProductRepository };

/** Keeps a shop's stock in places. It needs a `PlacePicker`, such as `byPriority`. */
export const stockLocationsModule: Module = defineModule({
  name: 'stock-locations',
  provides: [
    ...headlessStockLocationsModule.provides,
    provide(PickUpPlaces, { uses: stock, create: createPickUpPlaces }),
    provide(ApiRoutes, { uses, create: createApiRoutes }),
    provide(AdminScreens, { uses, create: createAdminScreens }),
    fillSlot(slots.adminStock, uses, variantStock),
    ...providePermissions({ 'locations.edit': 'Manage stock locations' }),
    ...provideMenu({
      label: 'Locations',
      href: '/admin/locations',
      group: 'Catalogue',
      permission: 'stock.view',
      order: 31,
    }),
    provideTranslations('de', german),
  ],
});
