export { productsFor, shownTo } from './audience.js';
export type { Audience, AudienceNeeds } from './audience.js';
export { isWithin } from './category.js';
export type { Category } from './category.js';
export { DEFAULT_MARKET, MarketDirectory, marketNamed } from './market.js';
export type { Market } from './market.js';
export { MarketPrices, cataloguePrices } from './market-prices.js';
export type { VariantPrices } from './market-prices.js';
export { variantName } from './product.js';
export type { AttributeValue, Image, Product, SellableVariant, Variant } from './product.js';
export { productOrders } from './product-query.js';
export type {
  Facet,
  ProductFilter,
  ProductOrder,
  ProductPage,
  ProductQuery,
  Range,
} from './product-query.js';
export { ProductRepository } from './product-repository.js';
export { ProductTexts, closestLanguage } from './product-texts.js';
export type { Glossary, ProductText } from './product-texts.js';
export { priceOf, specialPrice } from './special-price.js';
export type { PriceOccasion, SpecialPrice, SpecialPriceInput } from './special-price.js';
export { parseSpecialPrices, specialPricesText } from './special-price-text.js';
export { VariantAdviser, productsWarnedOf } from './variant-adviser.js';
export type { VariantAdvice } from './variant-adviser.js';
export { RenameListener } from './rename-listener.js';
export { SaveListener } from './save-listener.js';
