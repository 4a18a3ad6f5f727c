import type { StatedPrice } from '@mortise/catalog';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import { money, toDecimal, type Money } from '@mortise/money';
import { DEFAULT_MARKET, variantName, type Product, type SellableVariant } from '@mortise/product';
import { marketNotFound } from '../refusal.js';
import { PRICES_LOCK } from '../tables.js';
import { createAnnouncer, type AnnouncerNeeds } from './announcer.js';
import { pricesOf } from './market-prices.js';
import { HIGHEST_PRICE } from './price-rule.js';
import { createPriceStore, type Entry, type PriceTerms } from './price-store.js';

/** Where a variant's price in a market comes from. With the last two it is not sold there. */
export const sources = ['stated', 'rule', 'withheld', 'none'] as const;

/** A variant in a market's price list. */
export interface PriceLine {
  readonly variantId: string;
  readonly handle: string;
  /** Such as `Mug (Blue)`. */
  readonly name: string;
  readonly sku: string | null;
  readonly cataloguePrice: Money;
  readonly currency: string;
  readonly source: (typeof sources)[number];
  readonly price: Money | null;
  readonly compareAtPrice: Money | null;
}

/** Every market's prices. Each method throws `market-not-found`. */
export interface PriceLists {
  termsOf(marketId: string, variantIds: readonly string[]): Promise<PriceTerms>;
  linesOf(marketId: string, products: readonly Product[]): Promise<PriceLine[]>;
  lineOf(marketId: string, variantId: string): Promise<PriceLine>;
  /** Writes what `decide` makes of the present terms, all or none. Null removes an entry, and a `compareAtPrice` that is left out stays. */
  change(
    marketId: string,
    variantIds: readonly string[],
    decide: (variantId: string, terms: PriceTerms) => Entry | null,
  ): Promise<void>;
}

export const PriceLists: Service<PriceLists, 'one'> = oneService('PriceLists');

type Named = Omit<SellableVariant, 'product'> & {
  readonly product: Pick<Product, 'handle' | 'name'>;
};

export function createPriceLists(needs: AnnouncerNeeds): PriceLists {
  const { database, catalog } = needs;
  const store = createPriceStore(database);
  const announcer = createAnnouncer(needs);

  async function termsOf(marketId: string, variantIds: readonly string[]): Promise<PriceTerms> {
    if (marketId === DEFAULT_MARKET) {
      const message = "The default market has the catalogue's prices. Change those on the product.";
      throw new MortiseError('invalid', 'invalid-market-price', message);
    }
    const terms = await store.termsOf(marketId, variantIds);
    if (!terms) throw marketNotFound(marketId);
    return terms;
  }

  return {
    termsOf,

    async linesOf(marketId, products) {
      const variants = products.flatMap((product) =>
        product.variants.map((variant) => ({ product, ...variant })),
      );
      const terms = await termsOf(
        marketId,
        variants.map(({ id }) => id),
      );
      return variants.map((variant) => lineFor(variant, terms));
    },

    async lineOf(marketId, variantId) {
      const terms = await termsOf(marketId, [variantId]);
      return lineFor(variantAmong(await catalog.findVariants([variantId]), variantId), terms);
    },

    change: (marketId, variantIds, decide) =>
      database.transaction(async () => {
        await database.lock(PRICES_LOCK);
        const terms = await termsOf(marketId, variantIds);
        const variants = await catalog.findVariants(variantIds);
        const changes = new Map<string, Entry | null>();
        for (const id of variantIds) {
          const [wanted, stored = null] = [decide(id, terms), terms.entries.get(id)];
          // The entry of a variant that has left the catalogue can still be removed.
          const variant = wanted === null && stored ? undefined : variantAmong(variants, id);
          const entry = completed(wanted, stored);
          if (variant && entry && entry !== 'withheld') requireFit(entry, variant, terms.currency);
          if (JSON.stringify(entry) !== JSON.stringify(stored)) changes.set(id, entry);
        }
        if (changes.size === 0) return;
        await store.write(marketId, terms.currency, changes);
        const handles = [...changes.keys()].flatMap((id) => variants.get(id)?.product.handle ?? []);
        await announcer.announce([...new Set(handles)]);
      }),
  };
}

function completed(wanted: Entry | null, stored: Entry | null): Entry | null {
  if (wanted === null || wanted === 'withheld') return wanted;
  const kept = stored === 'withheld' ? null : (stored?.compareAtPrice ?? null);
  const { price, compareAtPrice = kept } = wanted;
  return { price, compareAtPrice };
}

function requireFit({ price, compareAtPrice }: StatedPrice, of: Named, currency: string): void {
  for (const one of compareAtPrice ? [price, compareAtPrice] : [price]) {
    const fault = faultInPrice(one, currency);
    if (!fault) continue;
    const message = `The price of "${nameOf(of)}" is refused. ${fault}`;
    throw new MortiseError('invalid', 'invalid-market-price', message, { variantId: of.id });
  }
}

/** Why an amount cannot be a price in a market with this currency. */
export function faultInPrice({ amount, currency }: Money, wanted: string): string | undefined {
  if (currency !== wanted) return `It is in ${currency}, but the market trades in ${wanted}.`;
  if (!Number.isInteger(amount)) return `It has more decimals than ${currency} has.`;
  if (amount < 0) return 'A price must be zero or more.';
  if (amount <= HIGHEST_PRICE) return undefined;
  return `A price can be at most "${toDecimal(money(HIGHEST_PRICE, currency))}".`;
}

function variantAmong(variants: ReadonlyMap<string, Named>, id: string): Named {
  const variant = variants.get(id);
  if (variant) return variant;
  throw new MortiseError('not-found', 'variant-not-found', `There is no variant "${id}".`);
}

function nameOf(variant: Named): string {
  const options = variantName(variant);
  return options === '' ? variant.product.name : `${variant.product.name} (${options})`;
}

function lineFor(variant: Named, terms: PriceTerms): PriceLine {
  const [entry, prices] = [terms.entries.get(variant.id), pricesOf(variant, terms)];
  const origin = entry ? 'stated' : 'rule';
  return {
    variantId: variant.id,
    handle: variant.product.handle,
    name: nameOf(variant),
    sku: variant.sku,
    cataloguePrice: variant.price,
    currency: terms.currency,
    source: entry === 'withheld' ? entry : prices ? origin : 'none',
    price: prices?.price ?? null,
    compareAtPrice: prices?.compareAtPrice ?? null,
  };
}
