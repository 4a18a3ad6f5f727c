import { Baskets } from '@mortise/basket';
import { Checkout, PaymentChoices } from '@mortise/checkout';
import {
  AddressBook,
  CustomerSignIn,
  Customers,
  EmailVerification,
  Privacy,
} from '@mortise/customer';
import { Fulfilment } from '@mortise/fulfilment';
import { Clock, ifProvided, scoped, type Met } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { ShippingMethod } from '@mortise/pricing';
import { MarketDirectory, MarketPrices, ProductRepository, ProductTexts } from '@mortise/product';
import { CheckoutFields, Offers, Sales, Shopping } from '@mortise/sale';
import { MenuEntry, PageServer, Pages, RateLimits, WebSettings } from '@mortise/web-kit';
import { StorefrontSettings } from './settings.js';
import { Theme } from './theme.js';

export const storefrontNeeds = {
  clock: Clock,
  products: ProductRepository,
  markets: ifProvided(MarketDirectory),
  marketPrices: ifProvided(MarketPrices),
  productTexts: ifProvided(ProductTexts),
  money: MoneySettings,
  offers: Offers,
  baskets: Baskets,
  shopping: Shopping,
  sales: Sales,
  checkout: Checkout,
  shippingMethods: ShippingMethod,
  checkoutFields: CheckoutFields,
  choices: ifProvided(PaymentChoices),
  customers: ifProvided(Customers),
  signIn: ifProvided(CustomerSignIn),
  verification: ifProvided(EmailVerification),
  addressBook: ifProvided(AddressBook),
  privacy: ifProvided(Privacy),
  fulfilment: ifProvided(Fulfilment),
  server: PageServer,
  limits: RateLimits,
  pages: Pages,
  menu: MenuEntry,
  themes: Theme,
  web: WebSettings,
  settings: scoped(StorefrontSettings),
};

export type StorefrontNeeds = Met<typeof storefrontNeeds>;
