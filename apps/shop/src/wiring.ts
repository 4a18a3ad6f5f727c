import { accessModule } from '@mortise/access';
import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { catalogFilesModule } from '@mortise/catalog-files';
import { checkoutModule } from '@mortise/checkout';
import { databaseModule } from '@mortise/database/connect';
import { demoPaymentModule } from '@mortise/demo-payment';
import { eventsModule } from '@mortise/events';
import { httpApiModule } from '@mortise/http-api';
import { OngoingSalesCalculator, inventoryModule, noOngoingSales } from '@mortise/inventory';
import { mailModule } from '@mortise/mail';
import { Clock, defaultFor, systemClock, type Default, type Module } from '@mortise/modules';
import { moneyModule } from '@mortise/money';
import { paymentInvoiceModule } from '@mortise/payment-invoice';
import { paymentPaypalModule } from '@mortise/payment-paypal';
import { paymentStripeModule } from '@mortise/payment-stripe';
import { safetyStockModule } from '@mortise/safety-stock';
import {
  DiscountCalculator,
  ShippingMethod,
  TaxCalculator,
  freeStandardDelivery,
  noDiscount,
  noTax,
  saleModule,
} from '@mortise/sale';
import { storefrontModule } from '@mortise/storefront';
import { webKitModule } from '@mortise/web-kit';
import { webhooksModule } from '@mortise/webhooks';
import { demoPicturesModule } from './demo.js';
import { logModule } from './log.js';
import { saleLogModule } from './sale-log.js';

/** Shoppers see these in this order. A provider is offered once its credentials are set. */
const paymentMethods: readonly Module[] = [
  paymentStripeModule,
  paymentPaypalModule,
  paymentInvoiceModule,
];

const extensions: readonly Module[] = [
  catalogFilesModule,
  safetyStockModule,
  mailModule,
  webhooksModule,
];

/** What the shop is made of. Start order follows from what each module uses, not from this list. */
export const modules: readonly Module[] = [
  logModule,
  moneyModule,
  databaseModule,
  eventsModule,

  catalogModule,
  inventoryModule,
  basketModule,
  saleModule,
  checkoutModule,
  saleLogModule,

  ...paymentMethods,
  ...extensions,

  webKitModule,
  accessModule,
  httpApiModule,
  storefrontModule,
  demoPicturesModule,
];

/** Added in demo mode only. */
export const demoModules: readonly Module[] = [demoPaymentModule];

/** What is in force while no module provides the service. */
export const defaults: readonly Default[] = [
  defaultFor(Clock, systemClock, 'system clock'),
  defaultFor(OngoingSalesCalculator, noOngoingSales, 'no ongoing sales'),
  defaultFor(DiscountCalculator, noDiscount, 'no discount'),
  defaultFor(TaxCalculator, noTax, 'no tax'),
  defaultFor(ShippingMethod, freeStandardDelivery, 'free standard delivery'),
];
