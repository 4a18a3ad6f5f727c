import { Activity, ApiKeys } from '@mortise/access';
import { Baskets } from '@mortise/basket';
import { Catalog } from '@mortise/catalog';
import { Checkout, Disputes, MoneyOwed, PaymentChoices } from '@mortise/checkout';
import {
  AddressBook,
  CustomerSignIn,
  Customers,
  EmailVerification,
  Privacy,
} from '@mortise/customer';
import { Database } from '@mortise/database';
import { Fulfilment } from '@mortise/fulfilment';
import { Inventory } from '@mortise/inventory';
import { Clock, Logger, ifProvided, type Met } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import {
  MarketDirectory,
  MarketPrices,
  ProductRepository,
  ProductTexts,
  VariantAdviser,
} from '@mortise/product';
import { CheckoutFields, Offers, Sales, Shopping } from '@mortise/sale';
import { ApiRoutes, RateLimits, WebSettings } from '@mortise/web-kit';

/** The routes of a module that is switched off are left out. */
export const apiNeeds = {
  database: Database,
  clock: Clock,
  money: MoneySettings,
  web: WebSettings,
  limits: RateLimits,
  logger: Logger,
  apiKeys: ApiKeys,
  activity: Activity,
  products: ProductRepository,
  markets: ifProvided(MarketDirectory),
  marketPrices: ifProvided(MarketPrices),
  productTexts: ifProvided(ProductTexts),
  offers: Offers,
  inventory: Inventory,
  baskets: Baskets,
  shopping: Shopping,
  sales: Sales,
  checkout: Checkout,
  checkoutFields: CheckoutFields,
  paymentChoices: ifProvided(PaymentChoices),
  paymentMethods: PaymentMethod,
  partMethods: PartPaymentMethod,
  moneyOwed: ifProvided(MoneyOwed),
  disputes: ifProvided(Disputes),
  catalog: ifProvided(Catalog),
  advisers: VariantAdviser,
  customers: ifProvided(Customers),
  signIn: ifProvided(CustomerSignIn),
  verification: ifProvided(EmailVerification),
  addressBook: ifProvided(AddressBook),
  privacy: ifProvided(Privacy),
  fulfilment: ifProvided(Fulfilment),
  contributed: ApiRoutes,
};

export type ApiNeeds = Met<typeof apiNeeds>;
