import { isDeepStrictEqual } from 'node:util';
import type { Database } from '@mortise/database';
import type { ProductRepository, RenameListener } from '@mortise/product';
import { createPromotionStore } from './promotion-store.js';
import type { Promotion } from './promotion.js';
import { resolveTargets } from './targets.js';

/** Keeps promotions with a product that gets another handle. */
export function createRenameListener({
  database,
}: {
  readonly database: Database;
}): RenameListener {
  const store = createPromotionStore(database);
  return {
    async productRenamed(from, to) {
      await database.lock('promotions');
      for (const promotion of await store.all()) {
        if (!promotion.products.includes(from)) continue;
        const products = new Set(
          promotion.products.map((handle) => (handle === from ? to : handle)),
        );
        await store.save({ ...promotion, products: [...products] });
      }
    },
  };
}

/** Mends promotions that name a former handle, or a category as it is shown, as one saved by 0.1.0 may. */
export async function reattachPromotions(
  database: Database,
  products: ProductRepository,
): Promise<void> {
  const store = createPromotionStore(database);

  async function mended(promotion: Promotion): Promise<Promotion> {
    // What looks like a path stays, or a category that was removed could pass its discount to a namesake.
    const paths = promotion.categories.filter((one) => /^[\p{Ll}\p{Lo}\p{M}\p{N}/-]+$/u.test(one));
    const names = promotion.categories.filter((one) => !paths.includes(one));
    const { targets } = await resolveTargets({ ...promotion, categories: names }, products);
    const categories = isDeepStrictEqual(names, targets.categories)
      ? promotion.categories
      : [...new Set([...paths, ...targets.categories])];
    return { ...promotion, categories, products: targets.products };
  }

  for (const seen of await store.all()) {
    if (isDeepStrictEqual(seen, await mended(seen))) continue;
    await database.transaction(async () => {
      await database.lock('promotions');
      for (const promotion of await store.withIds([seen.id]))
        await store.save(await mended(promotion));
    });
  }
}
