// Only for older callers: these names have moved to @mortise/pricing. A newcomer can skip this file.
export {
  BuyerDirectory,
  DiscountCalculator,
  ShippingMethod,
  TaxCalculator,
  freeStandardDelivery,
  guestsOnly,
  noDiscount,
  noTax,
} from '@mortise/pricing';
export type {
  Buyer,
  DeliveryChoice,
  Destination,
  Discount,
  GrantedDiscount,
  Priced,
  PricedLine,
  PricingLine,
  PricingNeeds,
  PricingRequest,
  Redemption,
  ShippingOption,
  Tax,
  TaxRequest,
  Totals,
} from '@mortise/pricing';
