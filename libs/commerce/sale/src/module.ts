import { Baskets } from '@mortise/basket';
import { Database, provideSchema } from '@mortise/database';
import { Events } from '@mortise/events';
import { Inventory, OngoingSalesCalculator } from '@mortise/inventory';
import {
  AuditCheck,
  Clock,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { AmountHolder, MoneySettings, TradedCurrencies } from '@mortise/money';
import {
  BuyerDirectory,
  DiscountCalculator,
  DiscountSource,
  ShippingMethod,
  TaxCalculator,
} from '@mortise/pricing';
import { MarketDirectory, MarketPrices, ProductRepository, ProductTexts } from '@mortise/product';
import { createAmountHolder } from './amount-holder.js';
import { saleSchema } from './migrations.js';
import { createOngoingSalesCalculator } from './ongoing-sales.js';
import { CheckoutFields } from './placing/contact.js';
import { createSaleAudit } from './reading/sale-audit.js';
import { Sales, createSales } from './sales.js';
import { BasketRule } from './shopping/basket-rule.js';
import { LineFields } from './shopping/line-fields.js';
import { Offers, createOffers } from './shopping/offers.js';
import { Shopping, createShopping } from './shopping/shopping.js';

const offersNeeds = {
  clock: Clock,
  products: ProductRepository,
  inventory: Inventory,
  lineFields: LineFields,
  markets: ifProvided(MarketDirectory),
  marketPrices: ifProvided(MarketPrices),
  productTexts: ifProvided(ProductTexts),
};

const shoppingNeeds = {
  ...offersNeeds,
  database: Database,
  baskets: Baskets,
  money: MoneySettings,
  buyers: BuyerDirectory,
  discounts: DiscountCalculator,
  discountSources: DiscountSource,
  tax: TaxCalculator,
  shippingMethods: ShippingMethod,
  basketRules: BasketRule,
};

/** Turns baskets into sales. Its calculator starts before inventory, and its other services after. */
export const saleModule: Module = defineModule({
  name: 'sale',
  provides: [
    provideSchema(saleSchema),
    provide(AmountHolder, { uses: { database: Database }, create: createAmountHolder }),
    provide(TradedCurrencies, {
      uses: { markets: ifProvided(MarketDirectory) },
      create: ({ markets }) => ({
        list: async (how) => (await markets?.list(how))?.map(({ currency }) => currency) ?? [],
      }),
    }),
    provide(OngoingSalesCalculator, {
      uses: { database: Database, baskets: Baskets },
      create: createOngoingSalesCalculator,
    }),
    provide(Offers, { uses: offersNeeds, create: createOffers }),
    provide(Shopping, { uses: shoppingNeeds, create: createShopping }),
    provide(Sales, {
      uses: { ...shoppingNeeds, events: Events, checkoutFields: CheckoutFields },
      create: createSales,
    }),
    provide(AuditCheck, {
      uses: { database: Database, sales: Sales, inventory: Inventory },
      create: createSaleAudit,
    }),
  ],
});
