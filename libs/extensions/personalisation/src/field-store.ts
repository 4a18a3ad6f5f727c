import { sharedReads, type Database } from '@mortise/database';
import type { RenameListener } from '@mortise/product';
import type { PersonalField } from './personal-field.js';

export const PERSONALISATION_LOCK = 'personalisation';

interface Tables {
  personalisation_products: { handle: string; fields: string };
}

type ByHandle = ReadonlyMap<string, readonly PersonalField[]>;

export interface FieldStore extends RenameListener {
  /** It may answer for other handles too. */
  find(handles: readonly string[]): Promise<ByHandle>;
  all(): Promise<ByHandle>;
  replace(handle: string, fields: readonly PersonalField[]): Promise<void>;
}

export function createFieldStore({ database }: { readonly database: Database }): FieldStore {
  const tables = database.tables<Tables>();
  const products = tables.selectFrom('personalisation_products').selectAll();
  const withHandles = database.prepare((handles: readonly string[]) =>
    products.where(database.isOneOf('handle', handles)),
  );
  const byHandle = (rows: readonly Tables['personalisation_products'][]): ByHandle =>
    // Only `replace` writes this column.
    new Map(rows.map(({ handle, fields }) => [handle, JSON.parse(fields) as PersonalField[]]));
  const remove = (handle: string): Promise<unknown> =>
    tables.deleteFrom('personalisation_products').where('handle', '=', handle).execute();

  return {
    find: sharedReads(database, async (handles) => byHandle(await withHandles(handles))),
    all: async () => byHandle(await products.orderBy('handle').execute()),

    async replace(handle, fields) {
      await remove(handle);
      const row = { handle, fields: JSON.stringify(fields) };
      if (fields.length > 0)
        await tables.insertInto('personalisation_products').values(row).execute();
    },

    async productRenamed(from, to) {
      if (from === to) return;
      await database.lock(PERSONALISATION_LOCK);
      await remove(to);
      await tables
        .updateTable('personalisation_products')
        .set({ handle: to })
        .where('handle', '=', from)
        .execute();
    },
  };
}
