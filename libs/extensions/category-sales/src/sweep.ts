import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Catalog, ProductDraft } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import { isWithin, specialPrice, type Product, type SpecialPrice } from '@mortise/product';
import { createSaleStore, type CategorySale } from './store.js';

const BATCH = 100;

export interface SweepNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly catalog: Catalog;
}

/** What one batch did. `next` is where the next begins, and null after the last. */
interface Step {
  readonly wrote: boolean;
  readonly next: string | null;
}

/**
 * Gives the sale's price to each variant in its category that has not had it, and takes it from
 * those that have left, or from all if the sale is ending. Each batch is a transaction that is safe
 * to repeat. It stops after `mostWrites` batches that changed something, and can be run again.
 */
export async function sweep(
  { database, clock, catalog }: SweepNeeds,
  id: string,
  mostWrites: number,
): Promise<void> {
  const store = createSaleStore(database);

  async function give(sale: CategorySale, cursor: string): Promise<Step> {
    if (sale.isEnding) return { wrote: false, next: null };
    const page = await catalog.browse({ category: sale.category, cursor, limit: BATCH });
    const ids = page.items.flatMap(({ variants }) => variants.map((variant) => variant.id));
    const members = await store.membersAmong(id, ids);
    const joining = ids.filter((one) => !members.has(one));
    if (joining.length > 0) {
      await catalog.save(draftsOf(page.items, joining, (all) => [...all, specialPrice(sale)]));
      await store.addMembers(id, joining);
    }
    return { wrote: joining.length > 0, next: page.nextCursor };
  }

  async function takeBack(sale: CategorySale, after: string): Promise<Step> {
    const members = await store.members(id, after, BATCH * 3);
    const variants = await catalog.findVariants(members);
    const leaving = members.filter(
      (one) =>
        sale.isEnding ||
        variants.get(one)?.product.categories.every((path) => !isWithin(path, sale.category)),
    );
    if (leaving.length > 0) {
      const handles = new Set(leaving.flatMap((one) => variants.get(one)?.product.handle ?? []));
      const products = await catalog.findProducts([...handles]);
      await catalog.save(draftsOf(products, leaving, (all) => without(all, specialPrice(sale))));
      await store.removeMembers(id, leaving);
    }
    const next = members.at(-1) ?? null;
    if (next === null && !sale.isEnding) await store.markSwept(id, clock.now().getTime());
    // The sale may have begun to end after this pass began, so the variants before `after` are checked.
    if (next === null && sale.isEnding) {
      if (after !== '') return { wrote: false, next: '' };
      await store.remove(id);
    }
    return { wrote: leaving.length > 0, next };
  }

  let writes = 0;
  for (const batch of [give, takeBack]) {
    for (let position: string | null = ''; position !== null;) {
      if (writes >= mostWrites) return;
      const from: string = position;
      const step: Step | undefined = await database.transaction(async () => {
        await database.lock('catalog');
        const sale = (await store.all()).find((one) => one.id === id);
        return sale && batch(sale, from);
      });
      if (!step) return;
      if (step.wrote) writes++;
      position = step.next;
      // SQLite answers at once, so other requests would get no turn.
      await setImmediate();
    }
  }
}

function draftsOf(
  products: readonly Product[],
  variantIds: readonly string[],
  change: (prices: readonly SpecialPrice[]) => readonly SpecialPrice[],
): ProductDraft[] {
  const meant = new Set(variantIds);
  return products
    .filter(({ variants }) => variants.some(({ id }) => meant.has(id)))
    .map(({ handle, variants }) => ({
      handle,
      variants: variants.map(({ id, optionValues, specialPrices }) => ({
        id,
        optionValues,
        specialPrices: meant.has(id) ? change(specialPrices) : specialPrices,
      })),
    }));
}

/** Only one is removed, since the merchant or another sale may have given the same. */
function without(prices: readonly SpecialPrice[], given: SpecialPrice): readonly SpecialPrice[] {
  const index = prices.findLastIndex((one) => isDeepStrictEqual(one, given));
  return prices.filter((_, at) => at !== index);
}
