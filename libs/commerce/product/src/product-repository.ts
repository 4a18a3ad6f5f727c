import { oneService, type Service } from '@mortise/modules';
import type { Product, SellableVariant } from './product.js';

/** Which published products to list. */
export interface ProductQuery {
  /** Words that must all occur in the product. */
  readonly search?: string | undefined;
  readonly limit: number;
  /** The `nextCursor` of the page before. */
  readonly cursor?: string | undefined;
}

/** One page of products. `nextCursor` is null on the last. */
export interface ProductPage<Item = Product> {
  readonly items: readonly Item[];
  readonly nextCursor: string | null;
}

/** Where products come from. */
export interface ProductRepository {
  /** The product with this handle, published or not. */
  findProduct(handle: string): Promise<Product | undefined>;
  /** Many variants in one call, by id. Unknown ids are absent. It runs inside transactions, so it must not use the network. */
  findVariants(ids: readonly string[]): Promise<ReadonlyMap<string, SellableVariant>>;
  /** Published products, in a stable order. */
  listProducts(query: ProductQuery): Promise<ProductPage>;
  /** Every product, published or not. Each chunk is read only when it is asked for. */
  allProducts(chunkSize?: number): AsyncIterable<readonly Product[]>;
}

/** The service through which modules read products. */
export const ProductRepository: Service<ProductRepository, 'one'> = oneService('ProductRepository');
