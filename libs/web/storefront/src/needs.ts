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
import { Clock, ifProvided, type Met } from '@mortise/modules';
import { ShippingMethod } from '@mortise/pricing';
import { ProductRepository } from '@mortise/product';
import { CheckoutFields, Offers, Sales, Shopping } from '@mortise/sale';
import { MenuEntry, PageServer, Pages, RateLimits, WebSettings } from '@mortise/web-kit';
import type { CategoriesFor } from './categories.js';
import { StorefrontSettings } from './settings.js';
import { Theme } from './theme.js';

export const storefrontNeeds = {
  clock: Clock,
  products: ProductRepository,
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
  settings: StorefrontSettings,
};

export type StorefrontNeeds = Met<typeof storefrontNeeds>;

export type BrowsingNeeds = StorefrontNeeds & { readonly categoriesFor: CategoriesFor };
