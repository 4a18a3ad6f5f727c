import { setImmediate } from 'node:timers/promises';
import { inBatches, type Database } from '@mortise/database';
import { dayOf, type Clock } from '@mortise/modules';
import { createEditionStore } from './editions/edition-store.js';
import { audiencesOf, type EditionNeeds } from './editions/editions.js';
import type { ProductStore } from './product-store.js';
import { changeCatalog } from './revision.js';

/** Derives the rows for finding and sorting again, for products that have not changed themselves. */
export interface Reindexing {
  /** For the products that are due by a day. */
  readonly deriveDue: (dueBy: string) => Promise<void>;
  readonly reprice: () => Promise<void>;
  readonly reindex: (handles?: readonly string[]) => Promise<void>;
}

export function createReindexing(
  store: ProductStore,
  needs: EditionNeeds & { readonly database: Database; readonly clock: Clock },
): Reindexing {
  const { database, clock } = needs;
  const editions = createEditionStore(database);

  async function deriveDue(dueBy: string): Promise<void> {
    while ((await store.toReprice(dueBy, 1)).length > 0) {
      await changeCatalog(database, async () =>
        store.replace(await store.toReprice(dueBy, 200), dayOf(clock)),
      );
      // SQLite answers at once, so no request or timer would get a turn until the last batch was done.
      await setImmediate();
    }
  }

  const reindex: Reindexing['reindex'] = (handles) =>
    changeCatalog(database, async () => {
      if (!handles) {
        await editions.markAll();
        return editions.noteComplete((await audiencesOf(needs)).names);
      }
      for (const batch of inBatches([...new Set(handles)]))
        await store.replace(await store.byHandles(batch), dayOf(clock));
    });

  return {
    deriveDue,
    reindex,
    async reprice() {
      if (!(await editions.isCompleteFor((await audiencesOf(needs)).names))) await reindex();
      await deriveDue(dayOf(clock));
    },
  };
}
