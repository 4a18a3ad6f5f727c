export { variantName } from './product.js';
export type { Image, Product, SellableVariant, Variant } from './product.js';
export { ProductRepository } from './product-repository.js';
export type { ProductPage, ProductQuery } from './product-repository.js';
