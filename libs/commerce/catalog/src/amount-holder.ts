import { inChunks, type Database } from '@mortise/database';
import { MortiseError, dayOf, type Clock } from '@mortise/modules';
import { money, type AmountHolder, type CurrencyChange, type Money } from '@mortise/money';
import type { Product, SaveListener, Variant } from '@mortise/product';
import { HIGHEST_PRICE } from './merge-variants.js';
import { createProductStore } from './product-store.js';
import { changeCatalog } from './revision.js';

interface HolderNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly listeners: readonly SaveListener[];
}

/** Restates every price. Former variants keep theirs, because only their names are ever read. */
export function createAmountHolder({ database, clock, listeners }: HolderNeeds): AmountHolder {
  const store = createProductStore(database);
  return {
    restate: (change) =>
      changeCatalog(database, async () => {
        const all = inChunks((last: Product | undefined) => store.after(last?.handle ?? '', 500));
        for await (const products of all) {
          const restated = products.map((product) => ({
            ...product,
            variants: product.variants.map((one) => restatedVariant(one, product.name, change)),
          }));
          await store.replace(restated, dayOf(clock));
          for (const listener of listeners) await listener.productsSaved(restated);
        }
      }),
  };
}

function restatedVariant(variant: Variant, name: string, change: CurrencyChange): Variant {
  function restated(price: Money): Money {
    const amount = change.restated(price.amount, `Product "${name}"`);
    if (amount <= HIGHEST_PRICE) return money(amount, change.to);
    const message = `Product "${name}": a price is too high for ${change.to}. Change that amount first.`;
    throw new MortiseError('conflict', 'amount-unfit', message);
  }
  return {
    ...variant,
    price: restated(variant.price),
    compareAtPrice: variant.compareAtPrice && restated(variant.compareAtPrice),
    specialPrices: variant.specialPrices.map((one) =>
      'price' in one ? { ...one, price: restated(one.price) } : one,
    ),
  };
}
