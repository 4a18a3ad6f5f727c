import { Activity, ApiKeys, Roles, StaffSignIn, Users } from '@mortise/access';
import { Baskets } from '@mortise/basket';
import { Catalog } from '@mortise/catalog';
import { Checkout, Disputes, MoneyOwed } from '@mortise/checkout';
import { Customers, Privacy } from '@mortise/customer';
import { Database } from '@mortise/database';
import { Outbox } from '@mortise/events';
import { Fulfilment } from '@mortise/fulfilment';
import { Inventory } from '@mortise/inventory';
import { Clock, Logger, ifProvided, type Met } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { MarketDirectory, ProductRepository, VariantAdviser } from '@mortise/product';
import { Sales } from '@mortise/sale';
import {
  AdminScreens,
  MenuEntry,
  PageServer,
  Permission,
  Pictures,
  RateLimits,
} from '@mortise/web-kit';
import { AdminSettings } from './settings.js';
import { Wiring } from './wiring.js';

export const adminNeeds = {
  database: Database,
  clock: Clock,
  logger: Logger,
  money: MoneySettings,
  outbox: Outbox,
  products: ProductRepository,
  catalog: ifProvided(Catalog),
  markets: ifProvided(MarketDirectory),
  advisers: VariantAdviser,
  inventory: Inventory,
  baskets: Baskets,
  sales: Sales,
  checkout: Checkout,
  moneyOwed: ifProvided(MoneyOwed),
  disputes: ifProvided(Disputes),
  customers: ifProvided(Customers),
  privacy: ifProvided(Privacy),
  fulfilment: ifProvided(Fulfilment),
  signIn: StaffSignIn,
  users: Users,
  roles: Roles,
  apiKeys: ApiKeys,
  activity: Activity,
  server: PageServer,
  limits: RateLimits,
  pictures: ifProvided(Pictures),
  permissions: Permission,
  screens: AdminScreens,
  menu: MenuEntry,
  wiring: ifProvided(Wiring),
  settings: AdminSettings,
};

export type AdminNeeds = Met<typeof adminNeeds>;
