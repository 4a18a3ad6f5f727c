export { isWithin } from './category.js';
export type { Category } from './category.js';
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
export { priceOf, specialPrice } from './special-price.js';
export type { PriceOccasion, SpecialPrice, SpecialPriceInput } from './special-price.js';
export { parseSpecialPrices, specialPricesText } from './special-price-text.js';
export { VariantAdviser, productsWarnedOf } from './variant-adviser.js';
export type { VariantAdvice } from './variant-adviser.js';
export { RenameListener } from './rename-listener.js';
export { SaveListener } from './save-listener.js';
