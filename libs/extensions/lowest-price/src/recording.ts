import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import { dayOf, type Clock, type RecurringJob } from '@mortise/modules';
import type { SaveListener } from '@mortise/product';
import { createHistoryStore } from './history-store.js';
import { recordsAfter, type MarketNeeds } from './records.js';
import type { LowestPriceSettings } from './settings.js';

/** The key of a row that says that every variant has a history. No variant has this id. */
const COMPLETE = '';

export interface RecordingNeeds extends MarketNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly settings: LowestPriceSettings;
}

/** Records prices in the transaction that changes them. */
export function createRecorder(needs: RecordingNeeds): SaveListener {
  const { database, clock, settings } = needs;
  const store = createHistoryStore(database);
  return {
    async productsSaved(products) {
      const ids = products.flatMap(({ variants }) => variants.map(({ id }) => id));
      // A history with an unrecorded change in it would be false once recording is switched on again.
      if (!settings.show) return store.forget([COMPLETE, ...ids]);
      const stored = await store.read(ids);
      const records = await recordsAfter(products, stored, dayOf(clock), needs);
      const changed = [...records].filter(
        ([id, record]) => !isDeepStrictEqual(record, stored.get(id)),
      );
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
  ...needs
}: RecordingNeeds & { readonly catalog: Pick<Catalog, 'allProducts'> }): RecurringJob {
  const store = createHistoryStore(database);
  return {
    name: 'begin price histories',
    everySeconds: 60,
    async run() {
      if (!settings.show || (await store.read([COMPLETE])).has(COMPLETE)) return;
      for await (const products of catalog.allProducts())
        await store.begin(await recordsAfter(products, new Map(), dayOf(clock), needs));
      await store.begin(new Map([[COMPLETE, []]]));
    },
  };
}
