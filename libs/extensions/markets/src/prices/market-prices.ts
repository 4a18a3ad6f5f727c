import type { Database } from '@mortise/database';
import type { MarketPrices, SpecialPrice, Variant, VariantPrices } from '@mortise/product';
import { converted } from './price-rule.js';
import { createPriceStore, type PriceTerms } from './price-store.js';

/** What a variant costs on a market's terms, or `undefined` if it is not sold there. */
export function pricesOf(variant: Variant, terms: PriceTerms): VariantPrices | undefined {
  const { currency, rule } = terms;
  const entry = terms.entries.get(variant.id);
  if (entry === 'withheld') return undefined;
  if (entry) {
    if (entry.price.currency !== currency) return undefined;
    // A fixed special price was set against the catalogue's price, and says nothing about this one.
    const specialPrices = variant.specialPrices.filter((one) => 'percentOff' in one);
    return { price: entry.price, compareAtPrice: entry.compareAtPrice ?? null, specialPrices };
  }

  const price = rule && converted(variant.price, rule, currency);
  if (!price) return undefined;
  const former = variant.compareAtPrice && converted(variant.compareAtPrice, rule, currency);
  return {
    price,
    compareAtPrice: former && former.amount > price.amount ? former : null,
    specialPrices: variant.specialPrices.flatMap((one): SpecialPrice[] => {
      if ('percentOff' in one) return [one];
      const special = converted(one.price, rule, currency);
      return special ? [{ ...one, price: special }] : [];
    }),
  };
}

/** Reads the rule and the stated prices anew for every question, so that no sale is made at an old price. */
export function createMarketPrices({ database }: { readonly database: Database }): MarketPrices {
  const store = createPriceStore(database);
  return {
    async pricesIn(market, variants) {
      const all = new Map<string, VariantPrices>();
      const terms = await store.termsOf(
        market.id,
        variants.map(({ id }) => id),
      );
      // The caller may remember a market that has since been removed or given another currency.
      if (terms?.currency !== market.currency) return all;
      for (const variant of variants) {
        const prices = pricesOf(variant, terms);
        if (prices) all.set(variant.id, prices);
      }
      return all;
    },
  };
}
