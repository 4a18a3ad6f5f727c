import { oneService, type Service } from '@mortise/modules';
import type { Product, SellableVariant } from './product.js';
import type { Category } from './category.js';
import type { Facet, ProductFilter, ProductPage, ProductQuery } from './product-query.js';

/** Where products come from. */
export interface ProductRepository {
  /** The product with this handle, published or not. It may answer to a former handle too. */
  findProduct(handle: string): Promise<Product | undefined>;
  /** Many variants in one call, by id. Unknown ids are absent. It runs inside transactions, so it must not use the network. */
  findVariants(ids: readonly string[]): Promise<ReadonlyMap<string, SellableVariant>>;
  /** Published products, in a stable order. */
  listProducts(query: ProductQuery): Promise<ProductPage>;
  /** Every product, published or not. Each chunk is read only when it is asked for. */
  allProducts(chunkSize?: number): AsyncIterable<readonly Product[]>;
  /** Each after its parent. */
  categories?(): Promise<readonly Category[]>;
  /** The ways to narrow the published products that match. */
  facetsOf?(filter: ProductFilter): Promise<readonly Facet[]>;
  /** How many published products match. */
  countOf?(filter: ProductFilter): Promise<number>;
  /** Every published product that matches, with only its variants' ids, for a caller that narrows a list by what it knows of them. */
  variantIdsOf?(
    filter: ProductFilter,
  ): Promise<readonly { readonly handle: string; readonly variantIds: readonly string[] }[]>;
}

/** The service through which modules read products. */
export const ProductRepository: Service<ProductRepository, 'one'> = oneService('ProductRepository');
