import { Checkout } from '@mortise/checkout';
import { Customers } from '@mortise/customer';
import { Database, provideSchema } from '@mortise/database';
import { provideListener } from '@mortise/events';
import { Inventory } from '@mortise/inventory';
import {
  AuditCheck,
  Clock,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { SaleCancelled, SaleCompleted, SaleCredited, SaleRefunded, Sales } from '@mortise/sale';
import {
  AdminScreens,
  ApiRoutes,
  Pages,
  SaleMailPart,
  SetupStep,
  Translations,
  WebSettings,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { Files, createFiles } from './files.js';
import { german } from './german.js';
import { createAuditCheck } from './issuing/audit.js';
import { Issuer, createIssuer } from './issuing/issuer.js';
import { createPersonalData } from './issuing/personal-data.js';
import { createMailPart } from './mail-part.js';
import { schema } from './migrations.js';
import { sellerOf, settings } from './settings.js';
import { createAdminScreens, salePanel } from './web/admin-screens.js';
import { createApiRoutes } from './web/api-routes.js';
import { createShopperPages, shopperPanel } from './web/shopper-pages.js';

const records = { database: Database, clock: Clock, sales: Sales };
const writing = { ...records, settings, translations: Translations, web: WebSettings };
const showing = { ...records, checkout: Checkout, issuer: Issuer, files: Files };

/** Issues invoices and credit notes as PDF and XML, and prints packing slips. */
export const invoicesModule: Module = defineModule({
  name: 'invoices',
  settings: [settings],
  provides: [
    provideSchema(schema),
    provide(Issuer, {
      uses: {
        ...writing,
        checkout: Checkout,
        customers: ifProvided(Customers),
        methods: PaymentMethod,
      },
      create: createIssuer,
    }),
    provide(Files, { uses: { ...writing, inventory: Inventory }, create: createFiles }),
    ...provideListener({
      name: 'invoices',
      events: [SaleCompleted, SaleCancelled, SaleCredited, SaleRefunded],
      // Until the seller is set, a checkout stores nothing for this listener.
      channels: { settings, of: (given) => (sellerOf(given) ? [''] : []) },
      uses: { issuer: Issuer },
      create:
        ({ issuer }) =>
        async ({ name, at, payload }) => {
          await issuer.bringUpToDate(payload.sale.id, name === 'sale.completed' ? at : undefined);
        },
    }),
    provide(SaleMailPart, { uses: showing, create: createMailPart }),
    provide(AuditCheck, { uses: { ...records, settings }, create: createAuditCheck }),
    provide(PersonalData, { uses: records, create: createPersonalData }),

    provide(ApiRoutes, { uses: showing, create: createApiRoutes }),
    provide(AdminScreens, { uses: showing, create: createAdminScreens }),
    provide(Pages, { uses: showing, create: createShopperPages }),
    fillSlot(slots.adminSale, showing, salePanel),
    fillSlot(slots.sale, showing, shopperPanel),
    provide(SetupStep, {
      uses: { settings },
      create: (needs) => ({
        id: 'seller',
        label: "Enter the seller's details",
        hint: 'Invoices are issued once your name, address and tax number are set.',
        href: '/admin/setup/seller',
        permission: 'settings.edit',
        order: 30,
        isDone: () => sellerOf(needs.settings) !== undefined,
      }),
    }),
    ...providePermissions({
      'invoices.view': 'See and download invoices and credit notes',
      'invoices.issue': 'Issue invoices for earlier sales',
    }),
    ...provideMenu({
      label: 'Invoices',
      href: '/admin/invoices',
      permission: 'invoices.view',
      group: 'Sales',
      order: 12,
    }),
    provideTranslations('de', german),
  ],
});
