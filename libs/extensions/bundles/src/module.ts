import { Catalog } from '@mortise/catalog';
import { Database, provideSchema } from '@mortise/database';
import { BillOfMaterials, Inventory } from '@mortise/inventory';
import { defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import { ProductRepository, ProductTexts, productsFor } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { Bundles, createBundles } from './bundles.js';
import { contentsOf } from './contents.js';
import { german } from './german.js';
import { bundlesSchema } from './migrations.js';
import { createPartStore } from './part-store.js';

const uses = { database: Database, products: ProductRepository };

/** Sells variants as sets of others. Its bill of materials starts before inventory, and the rest after. */
export const bundlesModule: Module = defineModule({
  name: 'bundles',
  provides: [
    provideSchema(bundlesSchema),
    provide(BillOfMaterials, { uses: { database: Database }, create: createPartStore }),
    provide(Bundles, { uses: { ...uses, inventory: Inventory }, create: createBundles }),
    provide(ApiRoutes, { uses: { bundles: Bundles }, create: createApiRoutes }),
    provide(AdminScreens, {
      uses: { bundles: Bundles, products: ProductRepository, catalog: ifProvided(Catalog) },
      create: createAdminScreens,
    }),
    fillSlot(
      slots.product,
      { ...uses, productTexts: ifProvided(ProductTexts) },
      async (needs, { offer }, { locale, t }) => {
        // Only the parts' names are shown, so the market does not matter.
        const products = await productsFor({ locale }, needs);
        return contentsOf(offer.variants, { ...needs, products }, t);
      },
    ),
    ...providePermissions({ 'bundles.edit': 'Manage bundles' }),
    ...provideMenu({
      label: 'Bundles',
      href: '/admin/bundles',
      group: 'Catalogue',
      permission: 'bundles.edit',
      order: 32,
    }),
    provideTranslations('de', german),
  ],
});
