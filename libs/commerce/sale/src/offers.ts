import type { Inventory } from '@mortise/inventory';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type {
  Product,
  ProductPage,
  ProductQuery,
  ProductRepository,
  Variant,
} from '@mortise/product';

/** A variant with how many a new shopper can have. */
export interface OfferedVariant extends Variant {
  /** Null if the variant is untracked. */
  readonly available: number | null;
  /** Whether it can be bought when none is available. */
  readonly backorder: boolean;
}

/** A published product with live availability. */
export interface Offer extends Product {
  readonly variants: readonly OfferedVariant[];
}

/** What shoppers can buy right now. */
export interface Offers {
  /** Throws `product-not-found` for an unknown or unpublished handle. */
  get(handle: string): Promise<Offer>;
  list(query: ProductQuery): Promise<ProductPage<Offer>>;
}

/** The service through which pages and routes show products. */
export const Offers: Service<Offers, 'one'> = oneService('Offers');

/** What `createOffers` needs. */
export interface OffersNeeds {
  readonly products: ProductRepository;
  readonly inventory: Inventory;
}

/** Joins products to their stock with one batch call, since neither library may read the other's tables. */
export function createOffers({ products, inventory }: OffersNeeds): Offers {
  async function offer(found: readonly Product[]): Promise<Offer[]> {
    const ids = found.flatMap(({ variants }) => variants.map(({ id }) => id));
    const stock = await inventory.availabilityOf(ids);
    return found.map((product) => ({
      ...product,
      variants: product.variants.map((variant) => {
        const { available = 0, backorder = false } = stock.get(variant.id) ?? {};
        return { ...variant, available, backorder };
      }),
    }));
  }

  return {
    async get(handle) {
      const product = await products.findProduct(handle);
      const [offered] = product?.published ? await offer([product]) : [];
      if (offered) return offered;
      throw new MortiseError('not-found', 'product-not-found', `There is no product "${handle}".`);
    },

    async list(query) {
      const { items, nextCursor } = await products.listProducts(query);
      return { items: await offer(items), nextCursor };
    },
  };
}
