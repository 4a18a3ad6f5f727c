import {
  categoriesInLanguage,
  facetsInLanguage,
  productsInLanguage,
  variantsInLanguage,
  type Language,
} from './in-language.js';
import { productsInMarket, variantsInMarket } from './in-market.js';
import { cataloguePrices, type MarketPrices } from './market-prices.js';
import type { Market } from './market.js';
import type { ProductFilter } from './product-query.js';
import type { ProductRepository } from './product-repository.js';
import { closestLanguage, type ProductTexts } from './product-texts.js';
import type { Product } from './product.js';

/** Whom products are shown to. */
export interface Audience {
  /** The default market, if left out. Get it from `marketNamed`. */
  readonly market?: Market | undefined;
  /** A BCP 47 tag. The catalogue's own words, if left out. */
  readonly locale?: string | undefined;
}

/** The callbacks that make products differ by audience. */
export interface AudienceNeeds {
  readonly marketPrices?: MarketPrices | undefined;
  readonly productTexts?: ProductTexts | undefined;
}

/** Products with an audience's prices and words. One that its market does not sell is unpublished. */
export async function shownTo(
  { market, locale }: Audience,
  products: readonly Product[],
  { marketPrices = cataloguePrices, productTexts }: AudienceNeeds,
): Promise<readonly Product[]> {
  const language = products.length > 0 && (await languageOf(locale, productTexts));
  const priced = market ? await productsInMarket(products, market, marketPrices) : products;
  return language ? productsInLanguage(priced, language) : priced;
}

/** The repository as an audience sees it. For the default market in the catalogue's own language, it is the very same. */
export async function productsFor(
  audience: Audience,
  needs: AudienceNeeds & { readonly products: ProductRepository },
): Promise<ProductRepository> {
  const { products: source, marketPrices = cataloguePrices } = needs;
  const { market } = audience;
  const language = await languageOf(audience.locale, needs.productTexts);
  if (!market && !language) return source;

  const shown = (products: readonly Product[]): Promise<readonly Product[]> =>
    shownTo(audience, products, needs);
  const narrowed = <F extends ProductFilter>(filter: F): F => ({
    ...filter,
    market: market?.id,
    language: language?.tag,
  });
  const countOf = source.countOf?.bind(source);
  const variantIdsOf = source.variantIdsOf?.bind(source);

  return {
    async findProduct(handle) {
      const product = await source.findProduct(handle);
      return product && (await shown([product]))[0];
    },

    async findVariants(ids) {
      let variants = [...(await source.findVariants(ids)).values()];
      if (market) variants = await variantsInMarket(variants, market, marketPrices);
      if (language && variants.length > 0) variants = await variantsInLanguage(variants, language);
      return new Map(variants.map((one) => [one.id, one]));
    },

    async listProducts(query) {
      const { items, nextCursor } = await source.listProducts(narrowed(query));
      // A repository need not know which products a market sells.
      return { items: (await shown(items)).filter(({ published }) => published), nextCursor };
    },

    async *allProducts(chunkSize) {
      for await (const chunk of source.allProducts(chunkSize)) yield await shown(chunk);
    },

    async categories() {
      const categories = (await source.categories?.()) ?? [];
      return language ? categoriesInLanguage(categories, language) : categories;
    },

    ...(source.facetsOf && {
      async facetsOf(filter) {
        const facets = (await source.facetsOf?.(narrowed(filter))) ?? [];
        return language ? facetsInLanguage(facets, language) : facets;
      },
    }),
    ...(countOf && { countOf: (filter) => countOf(narrowed(filter)) }),
    ...(variantIdsOf && { variantIdsOf: (filter) => variantIdsOf(narrowed(filter)) }),
  };
}

async function languageOf(
  locale: string | undefined,
  texts: ProductTexts | undefined,
): Promise<Language | undefined> {
  if (!texts || locale === undefined) return undefined;
  const tag = closestLanguage(locale, await texts.languages());
  return tag === undefined ? undefined : { tag, texts };
}
