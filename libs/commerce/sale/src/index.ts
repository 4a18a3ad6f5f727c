// Shopping: what is on offer, and baskets with prices and held stock.
export type { ShoppingNeeds } from './needs.js';
export { stockReferenceOf } from './allocation.js';
export { BasketRule } from './shopping/basket-rule.js';
export type { ProposedBasket } from './shopping/basket-rule.js';
export type { BasketOwner, GatheredBasket } from './shopping/gather.js';
export { LineFields } from './shopping/line-fields.js';
export type { LineField } from './shopping/line-fields.js';
export type { MarketChanges, MovedBasket } from './shopping/market-changes.js';
export { Offers, createOffers } from './shopping/offers.js';
export type { Offer, OfferedVariant, OffersNeeds } from './shopping/offers.js';
export type { PricedBasket } from './shopping/priced-basket.js';
export { Shopping, createShopping } from './shopping/shopping.js';
export type { BasketOpener } from './shopping/shopping.js';

// The sale and its states.
export { canCorrectAddress } from './correcting/correct-address.js';
export type { AddressCorrection } from './correcting/correct-address.js';
export type { SalesNeeds } from './needs.js';
export { CheckoutFields, parseBillingAddress } from './placing/contact.js';
export type { SaleRequest } from './placing/freeze.js';
export type { BestSeller, BestSellers } from './reading/best-sellers.js';
export type { SaleFilter, SalePage, SaleQuery } from './reading/sale-lists.js';
export type { Takings } from './reading/takings.js';
export {
  SaleAddressCorrected,
  SaleCancelled,
  SaleCompleted,
  SaleCredited,
  SalePaid,
  SalePartlyCancelled,
  SalePaymentReceived,
  SaleRefunded,
} from './sale-events.js';
export type { SaleSnapshot } from './sale-events.js';
export type { PaymentStatus, SaleState } from './sale-state.js';
export type { Sale, SaleUnits } from './sale.js';
export { Sales, createSales } from './sales.js';

// The account of its units and money.
export { lineOf, soldUnitsOf } from './account/line-units.js';
export type { LineUnits } from './account/line-units.js';
export { unitsMeantBy } from './account/named-units.js';
export { outstandingOf, owedOf } from './account/sale-money.js';
export { returnableUnitsOf, unitAccountOf, unshippedUnitsOf } from './account/sale-units.js';
export { shareOf } from './account/share.js';
export type { SalePart, Share } from './account/share.js';
export type { UnitAccount, UnitRefund, UnitStatus } from './account/unit-account.js';
export { unitsWithout } from './account/units.js';

// Wiring.
export { saleSchema } from './migrations.js';
export { saleModule } from './module.js';
export { createOngoingSalesCalculator } from './ongoing-sales.js';
export type { OngoingSalesNeeds } from './ongoing-sales.js';

export * from './released.js';
