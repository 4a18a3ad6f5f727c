import { inBatches, sharedReads, type Database } from '@mortise/database';
import type { PriceTerms } from './price-terms.js';

/** By variant. */
export type Histories = ReadonlyMap<string, readonly PriceTerms[]>;

export interface HistoryStore {
  /** Callers in one turn of the event loop share a statement. */
  read(variantIds: readonly string[]): Promise<Histories>;
  replace(histories: Histories): Promise<void>;
  /** Leaves alone the variants that have a history. */
  begin(histories: Histories): Promise<void>;
  forget(variantIds: readonly string[]): Promise<void>;
}

interface Tables {
  lowest_price_histories: { variant_id: string; terms: string };
}

export function createHistoryStore(database: Database): HistoryStore {
  const tables = database.tables<Tables>();
  const inserts = (histories: Histories) =>
    [
      ...inBatches(
        [...histories].map(([id, terms]) => ({ variant_id: id, terms: JSON.stringify(terms) })),
      ),
    ].map((rows) => tables.insertInto('lowest_price_histories').values(rows));

  return {
    read: sharedReads(database, async (ids) => {
      const rows = await tables
        .selectFrom('lowest_price_histories')
        .selectAll()
        .where(database.isOneOf('variant_id', ids))
        .execute();
      // Only this store writes the column.
      return new Map(rows.map((row) => [row.variant_id, JSON.parse(row.terms) as PriceTerms[]]));
    }),

    async replace(histories) {
      for (const insert of inserts(histories))
        await database.write(
          insert.onConflict((conflict) =>
            conflict
              .column('variant_id')
              .doUpdateSet((row) => ({ terms: row.ref('excluded.terms') })),
          ),
        );
    },

    async begin(histories) {
      for (const insert of inserts(histories))
        await database.write(insert.onConflict((conflict) => conflict.doNothing()));
    },

    forget: (ids) =>
      database.write(
        tables.deleteFrom('lowest_price_histories').where(database.isOneOf('variant_id', ids)),
      ),
  };
}
