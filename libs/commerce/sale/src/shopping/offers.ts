import type { Availability, Inventory, Reach } from '@mortise/inventory';
import { MortiseError, dayOf, oneService, type Clock, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import {
  priceOf,
  productsFor,
  type Audience,
  type AudienceNeeds,
  type MarketDirectory,
  type PriceOccasion,
  type Product,
  type ProductFilter,
  type ProductPage,
  type ProductQuery,
  type ProductRepository,
  type Variant,
} from '@mortise/product';
import { lineFieldsOf, type LineField, type LineFields } from './line-fields.js';
import { reachOf } from './market-reach.js';

/** A variant as one shopper can buy it. Other groups' prices are not in it. */
export interface OfferedVariant extends Omit<Variant, 'specialPrices'> {
  /** For one unit, today. */
  readonly price: Money;
  /** Lower unit prices for larger quantities, smallest quantity first. */
  readonly tiers: readonly { readonly minQuantity: number; readonly price: Money }[];
  /** Null if the variant is untracked. */
  readonly available: number | null;
  /** Whether it can be bought when none is available. */
  readonly backorder: boolean;
}

/** A published product with today's prices and live availability. */
export interface Offer extends Omit<Product, 'variants'> {
  readonly variants: readonly OfferedVariant[];
  /** What the shopper is asked for each line, if anything. */
  readonly fields?: readonly LineField[] | undefined;
}

/** What shoppers can buy right now. `groups` are those of a signed-in customer. With no `audience` it is the default market, in the catalogue's own words. */
export interface Offers {
  /** Throws `product-not-found` for an unknown or unpublished handle, and for a product that the market does not sell. */
  get(handle: string, groups?: readonly string[], audience?: Audience): Promise<Offer>;
  list(
    query: ProductQuery,
    groups?: readonly string[],
    audience?: Audience,
  ): Promise<ProductPage<Offer>>;
  /** The handles of the matching products of which no variant can be bought now, to pass as a filter's `except`. Absent if the repository cannot tell. */
  soldOut?(filter: ProductFilter, audience?: Audience): Promise<readonly string[]>;
}

/** The service through which pages and routes show products. */
export const Offers: Service<Offers, 'one'> = oneService('Offers');

/** What `createOffers` needs. */
export interface OffersNeeds extends AudienceNeeds {
  readonly clock: Clock;
  readonly products: ProductRepository;
  readonly inventory: Inventory;
  readonly markets?: MarketDirectory | undefined;
  readonly lineFields?: readonly LineFields[] | undefined;
}

/** Joins products to their stock with one batch call, since neither library may read the other's tables. */
export function createOffers(needs: OffersNeeds): Offers {
  const { clock, inventory, lineFields, markets } = needs;

  async function offer(
    found: readonly Product[],
    { market }: Audience,
    groups: readonly string[] = [],
  ): Promise<Offer[]> {
    const ids = found.flatMap(({ variants }) => variants.map(({ id }) => id));
    const handles = found.map(({ handle }) => handle);
    const reach = await reachOf(markets, market?.id, () =>
      found.flatMap(({ variants }) =>
        variants.flatMap((one) => (one.requiresShipping ? [] : one.id)),
      ),
    );
    const [stock, fields] = await Promise.all([
      inventory.availabilityOf(ids, reach),
      lineFieldsOf(handles, found[0]?.variants[0]?.price.currency, lineFields),
    ]);
    const occasion = { day: dayOf(clock), groups, quantity: 1 };
    return found.map((product) => ({
      ...product,
      variants: product.variants.map((variant) =>
        offerOf(variant, occasion, stock.get(variant.id)),
      ),
      ...(fields.has(product.handle) && { fields: fields.get(product.handle) }),
    }));
  }

  async function buyableAmong(ids: readonly string[], reach?: Reach): Promise<Set<string>> {
    const stock = ids.length > 0 ? [...(await inventory.availabilityOf(ids, reach))] : [];
    return new Set(
      stock.filter(([, one]) => one.available !== 0 || one.backorder).map(([id]) => id),
    );
  }

  /** One variant settles the matter for most products, so the others are read only for the rest. */
  async function soldOut(filter: ProductFilter, audience: Audience = {}): Promise<string[]> {
    const products = await productsFor(audience, needs);
    let left = (await products.variantIdsOf?.(filter)) ?? [];
    const reach = await reachOf(markets, audience.market?.id);
    const idsLeft = (from = 0, to?: number): string[] =>
      left.flatMap(({ variantIds }) => variantIds.slice(from, to));
    const drop = (buyable: ReadonlySet<string>): void => {
      left = left.filter(({ variantIds }) => !variantIds.some((id) => buyable.has(id)));
    };
    drop(await buyableAmong(idsLeft(0, 1), reach));
    drop(await buyableAmong(idsLeft(1), reach));
    // Goods that are not shipped may lie anywhere.
    const far = reach ? [...(await buyableAmong(idsLeft()))] : [];
    const variants = far.length > 0 ? [...(await products.findVariants(far)).values()] : [];
    drop(new Set(variants.flatMap((one) => (one.requiresShipping ? [] : one.id))));
    return left.map(({ handle }) => handle);
  }

  return {
    ...(needs.products.variantIdsOf && { soldOut }),

    async get(handle, groups, audience = {}) {
      const products = await productsFor(audience, needs);
      const product = await products.findProduct(handle);
      const [offered] = product?.published ? await offer([product], audience, groups) : [];
      if (offered) return offered;
      throw new MortiseError('not-found', 'product-not-found', `There is no product "${handle}".`);
    },

    async list(query, groups, audience = {}) {
      const products = await productsFor(audience, needs);
      const { items, nextCursor } = await products.listProducts(query);
      return { items: await offer(items, audience, groups), nextCursor };
    },
  };
}

/** This copies field by field, because a list runs it for every variant and a spread is many times slower. */
function offerOf(variant: Variant, occasion: PriceOccasion, stock?: Availability): OfferedVariant {
  const price = priceOf(variant, occasion);
  return {
    id: variant.id,
    sku: variant.sku,
    optionValues: variant.optionValues,
    weightGrams: variant.weightGrams,
    requiresShipping: variant.requiresShipping,
    taxable: variant.taxable,
    taxClass: variant.taxClass,
    barcode: variant.barcode,
    imageUrl: variant.imageUrl,
    price,
    compareAtPrice: price.amount < variant.price.amount ? variant.price : variant.compareAtPrice,
    tiers: variant.specialPrices.length > 0 ? tiersOf(variant, occasion) : [],
    available: stock ? stock.available : 0,
    backorder: stock?.backorder ?? false,
  };
}

function tiersOf(variant: Variant, occasion: PriceOccasion): OfferedVariant['tiers'] {
  const priceAt = (quantity: number): Money => priceOf(variant, { ...occasion, quantity });
  return [...new Set(variant.specialPrices.map(({ minQuantity }) => minQuantity))]
    .filter((quantity) => quantity > 1 && priceAt(quantity).amount < priceAt(quantity - 1).amount)
    .sort((a, b) => a - b)
    .map((minQuantity) => ({ minQuantity, price: priceAt(minQuantity) }));
}
