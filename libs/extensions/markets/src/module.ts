import { Catalog, MarketPriceEditor } from '@mortise/catalog';
import { Database, provideSchema } from '@mortise/database';
import {
  AuditCheck,
  Clock,
  Logger,
  RecurringJob,
  ScopeSettings,
  SettingScopes,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { AmountHolder, MoneySettings } from '@mortise/money';
import { MarketDirectory, MarketPrices, SaveListener } from '@mortise/product';
import { BasketRule } from '@mortise/sale';
import {
  AdminScreens,
  ApiRoutes,
  Permission,
  SettingChoices,
  WebSettings,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { createMarketScreens } from './admin/market-screens.js';
import { MARKETS_PATH } from './admin/paths.js';
import { createPriceScreens } from './admin/price-screens.js';
import { productPrices } from './admin/product-prices.js';
import { createMarketRoutes } from './api/market-routes.js';
import { createPriceRoutes } from './api/price-routes.js';
import { createAuditCheck } from './audit.js';
import { german } from './german.js';
import { createAmountHolder } from './market/amount-holder.js';
import { createDeliveryRule } from './market/delivery-rule.js';
import { Directory, createDirectory, createSettingScopes } from './market/directory.js';
import { Markets, createMarkets } from './market/markets.js';
import { marketsSchema } from './migrations.js';
import { PERMISSION } from './permission.js';
import { createAnnouncer } from './prices/announcer.js';
import { createMarketPrices } from './prices/market-prices.js';
import { createPriceEditor } from './prices/price-editor.js';
import { PriceLists, createPriceLists } from './prices/price-lists.js';

const storing = { database: Database, money: MoneySettings };
const announcing = { database: Database, catalog: Catalog, listeners: SaveListener };

/** Sells in several currencies. Its directory and its prices start before the catalogue, and the rest after. */
export const marketsModule: Module = defineModule({
  name: 'markets',
  provides: [
    provideSchema(marketsSchema),
    provide(Directory, { uses: { ...storing, clock: Clock }, create: createDirectory }),
    provide(MarketDirectory, { uses: { all: Directory }, create: ({ all }) => all }),
    provide(SettingScopes, { uses: { directory: Directory }, create: createSettingScopes }),
    provide(MarketPrices, { uses: { database: Database }, create: createMarketPrices }),
    provide(BasketRule, { uses: { markets: MarketDirectory }, create: createDeliveryRule }),
    provide(AuditCheck, { uses: storing, create: createAuditCheck }),
    provide(AmountHolder, { uses: storing, create: createAmountHolder }),

    provide(Markets, {
      uses: {
        ...storing,
        ...announcing,
        directory: Directory,
        web: WebSettings,
        settings: ifProvided(ScopeSettings),
        offered: SettingChoices,
        logger: Logger,
      },
      create: createMarkets,
    }),
    provide(PriceLists, { uses: announcing, create: createPriceLists }),
    provide(MarketPriceEditor, { uses: { lists: PriceLists }, create: createPriceEditor }),
    provide(RecurringJob, {
      uses: announcing,
      create: (needs) => ({
        name: 'announce market prices',
        everySeconds: 30,
        run: () => createAnnouncer(needs).catchUp(20),
      }),
    }),

    provide(ApiRoutes, {
      uses: { markets: Markets, directory: MarketDirectory },
      create: createMarketRoutes,
    }),
    provide(ApiRoutes, {
      uses: { lists: PriceLists, catalog: Catalog },
      create: createPriceRoutes,
    }),
    provide(AdminScreens, {
      uses: {
        markets: Markets,
        money: MoneySettings,
        settings: ifProvided(ScopeSettings),
        offered: SettingChoices,
        permissions: Permission,
      },
      create: createMarketScreens,
    }),
    provide(AdminScreens, {
      uses: { markets: Markets, lists: PriceLists, catalog: Catalog },
      create: createPriceScreens,
    }),
    fillSlot(slots.adminProduct, { markets: Markets, lists: PriceLists }, productPrices),
    ...provideMenu({
      label: 'Markets',
      href: MARKETS_PATH,
      group: 'Settings',
      permission: PERMISSION,
      order: 53,
    }),
    ...providePermissions({ [PERMISSION]: 'Manage markets and their prices' }),
    provideTranslations('de', german),
  ],
});
