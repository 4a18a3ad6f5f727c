import type { Catalog } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import { dayOf, type Clock, type RecurringJob } from '@mortise/modules';
import type { Product, SaveListener } from '@mortise/product';
import { createHistoryStore } from './history-store.js';
import { withTerms } from './lowest-before.js';
import { termsOf, type PriceTerms } from './price-terms.js';
import type { LowestPriceSettings } from './settings.js';

/** The key of a row that says that every variant has a history. No variant has this id. */
const COMPLETE = '';

export interface RecordingNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly settings: LowestPriceSettings;
}

/** Records prices in the transaction that changes them. */
export function createRecorder({ database, clock, settings }: RecordingNeeds): SaveListener {
  const store = createHistoryStore(database);
  return {
    async productsSaved(products) {
      const saved = termsIn(products, dayOf(clock));
      const ids = saved.map(([id]) => id);
      // A history with an unrecorded change in it would be false once recording is switched on again.
      if (!settings.show) return store.forget([COMPLETE, ...ids]);
      const stored = await store.read(ids);
      const changed = saved
        .map(([id, terms]) => [id, withTerms(stored.get(id) ?? [], terms)] as const)
        .filter(([id, history]) => history !== stored.get(id));
      await store.replace(new Map(changed));
    },
  };
}

/** Begins a history, from today, for each variant that has none. After that it has nothing to do. */
export function createFirstRecording({
  database,
  clock,
  settings,
  catalog,
}: RecordingNeeds & { readonly catalog: Pick<Catalog, 'allProducts'> }): RecurringJob {
  const store = createHistoryStore(database);
  return {
    name: 'begin price histories',
    everySeconds: 60,
    async run() {
      if (!settings.show || (await store.read([COMPLETE])).has(COMPLETE)) return;
      for await (const products of catalog.allProducts())
        await store.begin(
          new Map(termsIn(products, dayOf(clock)).map(([id, terms]) => [id, [terms]])),
        );
      await store.begin(new Map([[COMPLETE, []]]));
    },
  };
}

function termsIn(products: readonly Product[], day: string): (readonly [string, PriceTerms])[] {
  return products.flatMap(({ variants, published }) =>
    variants.map((variant) => [variant.id, termsOf(variant, published, day)] as const),
  );
}
