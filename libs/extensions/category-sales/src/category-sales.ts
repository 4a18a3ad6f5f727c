import { randomId } from '@mortise/database';
import { dayOf } from '@mortise/modules';
import { createSaleStore, type CategorySale, type Terms } from './store.js';
import { sweep, type SweepNeeds } from './sweep.js';

/** How many batches a request writes, and how many a run of the job does. */
const [AT_ONCE, IN_BACKGROUND] = [5, 100];
const SWEEP_EVERY_MS = 5 * 60 * 1000;

export interface CategorySales {
  all(): Promise<readonly CategorySale[]>;
  /** Resolves to false if there is such a sale already. */
  begin(terms: Terms): Promise<boolean>;
  end(id: string): Promise<void>;
  /** Finishes what a request left, and follows products that join or leave a category. */
  catchUp(): Promise<void>;
}

export function createCategorySales(needs: SweepNeeds): CategorySales {
  const { database, clock } = needs;
  const store = createSaleStore(database);
  const keyOf = ({ category, percentOff, from, until }: Terms): string =>
    [category, percentOff, from, until].join();

  return {
    all: () => store.all(),

    async begin(terms) {
      const id = randomId('csale');
      const isNew = await database.transaction(async () => {
        await database.lock('catalog');
        if ((await store.all()).some((one) => !one.isEnding && keyOf(one) === keyOf(terms)))
          return false;
        await store.add(id, terms);
        return true;
      });
      if (isNew) await sweep(needs, id, AT_ONCE);
      return isNew;
    },

    async end(id) {
      await store.markEnding(id);
      await sweep(needs, id, AT_ONCE);
    },

    async catchUp() {
      for (const { id, until, isEnding, sweptAt } of await store.all()) {
        const isOver = until !== null && until < dayOf(clock);
        const isDue = (sweptAt ?? 0) <= clock.now().getTime() - SWEEP_EVERY_MS;
        if (isEnding || (isDue && !isOver)) await sweep(needs, id, IN_BACKGROUND);
      }
    },
  };
}
