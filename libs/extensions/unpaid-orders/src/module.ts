import { Checkout, CheckoutRule, PurchaseFlag } from '@mortise/checkout';
import { Customers } from '@mortise/customer';
import { Database, provideSchema } from '@mortise/database';
import { Inventory } from '@mortise/inventory';
import {
  Clock,
  Logger,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales } from '@mortise/sale';
import {
  AdminScreens,
  ApiRoutes,
  fillSlot,
  provideMenu,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { PATH, TITLE, createAdminScreens, dashboardPanel, salePanel } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { german } from './german.js';
import { createLimit } from './limit.js';
import { unpaidOrdersSchema } from './migrations.js';
import { cancelOverdue, missedDateOf } from './overdue.js';
import { createPlacedOrders } from './placed-orders.js';
import { UnpaidSettings } from './settings.js';

const placing = { database: Database, clock: Clock, sales: Sales };
const reading = { clock: Clock, sales: Sales, checkout: Checkout };

/** Limits each client's unpaid orders, and flags or cancels overdue invoices. */
export const unpaidOrdersModule: Module = defineModule({
  name: 'unpaid-orders',
  settings: [UnpaidSettings],
  provides: [
    provideSchema(unpaidOrdersSchema),
    provideTranslations('de', german),
    provide(CheckoutRule, {
      uses: {
        ...placing,
        inventory: Inventory,
        customers: ifProvided(Customers),
        settings: UnpaidSettings,
      },
      create: createLimit,
    }),
    provide(PersonalData, {
      uses: placing,
      create: (needs) => ({
        name: 'unpaid orders',
        erase: ({ references = [] }) => createPlacedOrders(needs).forget(references),
      }),
    }),
    provide(RecurringJob, {
      uses: placing,
      create: (needs) => ({
        name: 'prune unpaid orders',
        everySeconds: 600,
        run: () => createPlacedOrders(needs).prune(),
      }),
    }),

    provide(PurchaseFlag, {
      uses: { clock: Clock },
      create: ({ clock }) => ({
        name: 'overdue',
        isRaisedFor: (purchase) => missedDateOf(purchase, clock.now()) !== undefined,
      }),
    }),
    provide(AdminScreens, { uses: reading, create: createAdminScreens }),
    ...provideMenu({
      label: TITLE,
      href: PATH,
      group: 'Sales',
      permission: 'sales.view',
      order: 12,
    }),
    fillSlot(slots.adminDashboard, reading, dashboardPanel),
    fillSlot(slots.adminSale, reading, salePanel),
    provide(ApiRoutes, { uses: reading, create: createApiRoutes }),
    provide(RecurringJob, {
      uses: { ...reading, database: Database, logger: Logger, settings: UnpaidSettings },
      create: (needs) => ({
        name: 'cancel overdue invoices',
        everySeconds: 60,
        run: () => cancelOverdue(needs),
      }),
    }),
  ],
});
