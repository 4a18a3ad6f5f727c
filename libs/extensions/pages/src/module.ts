import { Database, provideSchema } from '@mortise/database';
import { Clock, defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import { MarketDirectory } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  Pages,
  SaleMailPart,
  SetupStep,
  TableReader,
  WebSettings,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { german } from './german.js';
import { pagesSchema } from './migrations.js';
import { PageStore, createPageStore } from './page-store.js';
import { places } from './page.js';
import { checkoutLinks, createMailLinks, createShopPages, footerLinks } from './shop-pages.js';

const uses = { store: PageStore };

/** Publishes the shop's own pages, such as its imprint and its terms. */
export const pagesModule: Module = defineModule({
  name: 'pages',
  provides: [
    provideSchema(pagesSchema),
    provide(PageStore, { uses: { database: Database, clock: Clock }, create: createPageStore }),
    provide(Pages, { uses, create: createShopPages }),
    fillSlot(slots.footerLinks, uses, footerLinks),
    fillSlot(slots.beforeOrder, uses, checkoutLinks),
    provide(SaleMailPart, { uses, create: createMailLinks }),
    provide(AdminScreens, {
      uses: {
        ...uses,
        database: Database,
        web: WebSettings,
        markets: ifProvided(MarketDirectory),
        reader: ifProvided(TableReader),
      },
      create: createAdminScreens,
    }),
    provide(ApiRoutes, { uses: { ...uses, database: Database }, create: createApiRoutes }),
    provide(SetupStep, {
      uses,
      create: ({ store }) => ({
        id: 'pages',
        label: 'Publish your legal pages',
        hint: 'Imprint, terms, privacy and withdrawal. Skip this once you have those that you need.',
        href: '/admin/pages',
        permission: 'pages.view',
        order: 80,
        async isDone() {
          const published = (await store.links()).map(({ handle }) => handle);
          return places.every(({ handle }) => published.includes(handle));
        },
      }),
    }),
    ...providePermissions({
      'pages.view': 'See pages, also drafts',
      'pages.edit': 'Write and remove pages',
    }),
    ...provideMenu({
      label: 'Pages',
      href: '/admin/pages',
      permission: 'pages.view',
      group: 'Content',
      order: 69,
    }),
    provideTranslations('de', german),
  ],
});
