import { inBatches, type Database } from '@mortise/database';
import type { Tables } from '../tables.js';
import type { Derived } from './edition-rows.js';

/** Before every day, but after the empty one, for which the catalogue would not open until it is done. */
const AT_ONCE = '0';

/** The rows that sort products in other markets and languages, and the record of which of those are complete. */
export interface EditionStore {
  replace(derived: readonly (Derived & { readonly product: number })[]): Promise<void>;
  /** Makes every product due to be derived again. */
  markAll(): Promise<void>;
  /** Whether every product has been derived for these audiences, or is due to be. */
  isCompleteFor(audiences: readonly string[]): Promise<boolean>;
  noteComplete(audiences: readonly string[]): Promise<void>;
  /** Products are being derived for these alone, as when a module is switched off, so the others' rows fall behind. */
  forgetAllBut(audiences: readonly string[]): Promise<void>;
}

export function createEditionStore(database: Database): EditionStore {
  const tables = database.tables<Tables>();
  return {
    async replace(derived) {
      const products = derived.map(({ product }) => product);
      for (const table of ['catalog_market_prices', 'catalog_sort_names'] as const)
        await database.write(tables.deleteFrom(table).where('product', 'in', products));
      const prices = derived.flatMap(({ product, prices }) =>
        prices.map((p) => ({ product, ...p })),
      );
      const names = derived.flatMap(({ product, names }) => names.map((n) => ({ product, ...n })));
      for (const values of inBatches(prices))
        await database.write(tables.insertInto('catalog_market_prices').values(values));
      for (const values of inBatches(names))
        await database.write(tables.insertInto('catalog_sort_names').values(values));
    },

    markAll: () =>
      database.write(tables.updateTable('catalog_products').set({ reprice_on: AT_ONCE })),

    async isCompleteFor(audiences) {
      if (audiences.length === 0) return true;
      const rows = await tables.selectFrom('catalog_audiences').select('name').execute();
      return audiences.every((name) => rows.some((row) => row.name === name));
    },

    async noteComplete(audiences) {
      if (audiences.length === 0) return;
      await database.write(
        tables
          .insertInto('catalog_audiences')
          .values(audiences.map((name) => ({ name })))
          .onConflict((conflict) => conflict.doNothing()),
      );
    },

    forgetAllBut: (audiences) =>
      database.write(
        tables
          .deleteFrom('catalog_audiences')
          .where((row) => row.not(database.isOneOf('name', audiences))),
      ),
  };
}
