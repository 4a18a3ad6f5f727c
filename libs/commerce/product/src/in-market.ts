import type { MarketPrices, VariantPrices } from './market-prices.js';
import type { Market } from './market.js';
import type { Product, SellableVariant, Variant } from './product.js';

type Prices = ReadonlyMap<string, VariantPrices>;

/** Each product with the variants that the market sells. One with none is not published there. */
export async function productsInMarket(
  products: readonly Product[],
  market: Market,
  source: MarketPrices,
): Promise<Product[]> {
  const prices = await pricesOf(
    products.flatMap(({ variants }) => variants),
    market,
    source,
  );
  return products.map((product) => {
    const variants = product.variants.flatMap((variant) => repriced(variant, prices) ?? []);
    return variants.length > 0 ? { ...product, variants } : { ...product, published: false };
  });
}

/** A variant that the market does not sell is kept as unpublished, so that a basket can still name it. */
export async function variantsInMarket(
  variants: readonly SellableVariant[],
  market: Market,
  source: MarketPrices,
): Promise<SellableVariant[]> {
  const prices = await pricesOf(variants, market, source);
  return variants.map(
    (one) => repriced(one, prices) ?? { ...one, product: { ...one.product, published: false } },
  );
}

async function pricesOf(
  variants: readonly Variant[],
  market: Market,
  source: MarketPrices,
): Promise<Prices> {
  const prices: Prices = variants.length > 0 ? await source.pricesIn(market, variants) : new Map();
  // Special prices are compared by their numbers, so one in dollars would pass for so many yen.
  for (const [id, { price, compareAtPrice, specialPrices }] of prices) {
    const special = specialPrices.flatMap((one) => ('price' in one ? one.price : []));
    const other = [price, compareAtPrice ?? price, ...special].find(
      ({ currency }) => currency !== market.currency,
    );
    if (other)
      throw new Error(
        `MarketPrices gave ${id} a price in ${other.currency}, but "${market.id}" trades in ${market.currency}.`,
      );
  }
  return prices;
}

function repriced<V extends Variant>(variant: V, prices: Prices): V | undefined {
  const own = prices.get(variant.id);
  if (!own) return undefined;
  const { price, compareAtPrice, specialPrices } = own;
  return { ...variant, price, compareAtPrice, specialPrices };
}
