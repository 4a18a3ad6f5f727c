import { accessModule } from '@mortise/access';
import { accountingModule } from '@mortise/accounting';
import { adminModule } from '@mortise/admin';
import { basketModule } from '@mortise/basket';
import { bundlesModule } from '@mortise/bundles';
import { catalogModule } from '@mortise/catalog';
import { catalogFilesModule } from '@mortise/catalog-files';
import { categorySalesModule } from '@mortise/category-sales';
import { checkoutModule } from '@mortise/checkout';
import { collectionRedirectsModule } from '@mortise/collection-redirects';
import { csvAddressesModule } from '@mortise/csv-addresses';
import { customerModule, sqlAddresses } from '@mortise/customer';
import { customerImportModule } from '@mortise/customer-import';
import { databaseModule } from '@mortise/database/connect';
import { demoPaymentModule } from '@mortise/demo-payment';
import { departmentsModule } from '@mortise/departments';
import { discountsModule } from '@mortise/discounts';
import { earlierErasuresModule } from '@mortise/earlier-erasures';
import { eventsModule } from '@mortise/events';
import { fulfilmentModule } from '@mortise/fulfilment';
import { httpApiModule } from '@mortise/http-api';
import {
  OngoingSalesCalculator,
  StockPlaces,
  inventoryModule,
  noOngoingSales,
  onePlace,
} from '@mortise/inventory';
import { invoicesModule } from '@mortise/invoices';
import { languageJapaneseModule } from '@mortise/language-japanese';
import { lowestPriceModule } from '@mortise/lowest-price';
import { mailModule } from '@mortise/mail';
import { marketsModule } from '@mortise/markets';
import { mediaModule } from '@mortise/media';
import { metricsModule } from '@mortise/metrics';
import { clockModule, defaultFor, type Default, type Module } from '@mortise/modules';
import { moneyModule } from '@mortise/money';
import { newsModule } from '@mortise/news';
import { orderDetailsModule } from '@mortise/order-details';
import { pagesModule } from '@mortise/pages';
import { paymentGiftCardModule } from '@mortise/payment-gift-card';
import { paymentInvoiceModule } from '@mortise/payment-invoice';
import { paymentOnDeliveryModule } from '@mortise/payment-on-delivery';
import { paymentPaypalModule } from '@mortise/payment-paypal';
import { paymentStripeModule } from '@mortise/payment-stripe';
import { personalisationModule } from '@mortise/personalisation';
import { pictureCopiesModule } from '@mortise/picture-copies';
import {
  BuyerDirectory,
  DiscountCalculator,
  ShippingMethod,
  TaxCalculator,
  freeStandardDelivery,
  guestsOnly,
  noDiscount,
  noTax,
} from '@mortise/pricing';
import { priceNotesModule } from '@mortise/price-notes';
import { MarketPrices, cataloguePrices } from '@mortise/product';
import { purchasePrivacyModule } from '@mortise/purchase-privacy';
import { safetyStockModule } from '@mortise/safety-stock';
import { saleModule } from '@mortise/sale';
import { saleEntryModule } from '@mortise/sale-entry';
import { saleNotesModule } from '@mortise/sale-notes';
import { setupModule } from '@mortise/setup';
import { shippingModule } from '@mortise/shipping';
import { PlacePicker, byPriority, stockLocationsModule } from '@mortise/stock-locations';
import { storefrontModule } from '@mortise/storefront';
import { taxModule } from '@mortise/tax';
import { themeNightfallModule } from '@mortise/theme-nightfall';
import { tracingModule } from '@mortise/tracing';
import { translatedContentModule } from '@mortise/translated-content';
import { unpaidOrdersModule } from '@mortise/unpaid-orders';
import { webKitModule } from '@mortise/web-kit';
import { webhooksModule } from '@mortise/webhooks';
import { withdrawalModule, withdrawalQueueModule } from '@mortise/withdrawal';
import { demoPicturesModule } from './demo.js';
import { logModule } from './log.js';
import { saleLogModule } from './sale-log.js';

/** Shoppers see these in this order. A provider is offered once its credentials are set. */
const paymentMethods: readonly Module[] = [
  paymentStripeModule,
  paymentPaypalModule,
  paymentInvoiceModule,
  paymentGiftCardModule,
  paymentOnDeliveryModule,
];

const extensions: readonly Module[] = [
  setupModule,
  catalogFilesModule,
  pictureCopiesModule,
  collectionRedirectsModule,
  customerImportModule,
  departmentsModule,
  marketsModule,
  discountsModule,
  categorySalesModule,
  purchasePrivacyModule,
  taxModule,
  shippingModule,
  priceNotesModule,
  lowestPriceModule,
  accountingModule,
  csvAddressesModule,
  safetyStockModule,
  stockLocationsModule,
  unpaidOrdersModule,
  invoicesModule,
  saleNotesModule,
  saleEntryModule,
  mailModule,
  earlierErasuresModule,
  webhooksModule,
  metricsModule,
  tracingModule,
  newsModule,
  pagesModule,
  translatedContentModule,
  languageJapaneseModule,
  withdrawalModule,
  withdrawalQueueModule,
  orderDetailsModule,
  bundlesModule,
  personalisationModule,
];

/** What the shop is made of. Start order follows from what each module uses, not from this list. */
export const modules: readonly Module[] = [
  logModule,
  clockModule,
  moneyModule,
  databaseModule,
  eventsModule,

  catalogModule,
  inventoryModule,
  basketModule,
  saleModule,
  checkoutModule,
  customerModule,
  fulfilmentModule,
  saleLogModule,

  ...paymentMethods,
  ...extensions,

  webKitModule,
  accessModule,
  httpApiModule,
  mediaModule,
  storefrontModule,
  themeNightfallModule,
  adminModule,
  demoPicturesModule,
];

/** Added in demo mode only. */
export const demoModules: readonly Module[] = [demoPaymentModule];

/** What is in force while no module provides the service. */
export const defaults: readonly Default[] = [
  defaultFor(OngoingSalesCalculator, noOngoingSales, 'no ongoing sales'),
  defaultFor(MarketPrices, cataloguePrices, 'catalogue prices'),
  defaultFor(StockPlaces, onePlace, 'one place'),
  defaultFor(PlacePicker, byPriority, 'by priority'),
  defaultFor(BuyerDirectory, guestsOnly, 'guests only'),
  defaultFor(DiscountCalculator, noDiscount, 'no discount'),
  defaultFor(TaxCalculator, noTax, 'no tax'),
  defaultFor(ShippingMethod, freeStandardDelivery, 'free standard delivery'),
  sqlAddresses,
];
