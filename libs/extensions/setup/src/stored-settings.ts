import type { Database } from '@mortise/database';
import { oneService, type Service } from '@mortise/modules';

export const SETTINGS_LOCK = 'setup';

interface Tables {
  setup_settings: { name: string; value: string };
}

/** What was set in the admin, by `group.key`, or for one market by `ID/group.key`. */
export interface StoredSettings {
  read(): Promise<Readonly<Record<string, unknown>>>;
  /** Stores all of these or none. `undefined` removes one. */
  write(changes: Readonly<Record<string, unknown>>): Promise<void>;
}

/** The service from which an app reads the stored settings. */
export const StoredSettings: Service<StoredSettings, 'one'> = oneService('StoredSettings');

/** Makes the store on a database that has setup's tables. */
export function createStoredSettings({
  database,
}: {
  readonly database: Database;
}): StoredSettings {
  const tables = database.tables<Tables>();
  return {
    async read() {
      const rows = await tables.selectFrom('setup_settings').selectAll().execute();
      return Object.fromEntries(rows.map(({ name, value }) => [name, parsed(value)]));
    },

    write: (changes) =>
      database.transaction(async () => {
        await database.lock(SETTINGS_LOCK);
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

/** No setting takes null, so a damaged row is passed over and reported like any other bad value. */
function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}
