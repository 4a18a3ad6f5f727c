import type { Database } from '@mortise/database';
import { oneService, type Service } from '@mortise/modules';

interface Tables {
  setup_settings: { name: string; value: string };
}

/** What was set in the admin, by `group.key`. */
export interface StoredSettings {
  read(): Promise<Readonly<Record<string, unknown>>>;
  /** Stores all of these or none. `undefined` removes one. */
  write(changes: Readonly<Record<string, unknown>>): Promise<void>;
}

/** The service from which an app reads the stored settings. */
export const StoredSettings: Service<StoredSettings, 'one'> = oneService('StoredSettings');

export function createStoredSettings({
  database,
}: {
  readonly database: Database;
}): StoredSettings {
  const tables = database.tables<Tables>();
  return {
    async read() {
      const rows = await tables.selectFrom('setup_settings').selectAll().execute();
      return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
    },

    write: (changes) =>
      database.transaction(async () => {
        await database.lock('setup');
        for (const [name, value] of Object.entries(changes)) {
          await tables.deleteFrom('setup_settings').where('name', '=', name).execute();
          if (value === undefined) continue;
          await tables
            .insertInto('setup_settings')
            .values({ name, value: JSON.stringify(value) })
            .execute();
        }
      }),
  };
}
