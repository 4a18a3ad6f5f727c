import {
  defineModule,
  defineSettings,
  provide,
  setting,
  type Module,
  type Settings,
} from '@mortise/modules';
import { connect, type Connection } from './connection.js';
import { Database } from './database.js';
import { Schema } from './schema.js';
import { dialectOf, withoutPassword } from './url.js';

/** Where the data lives. */
export interface DatabaseSettings {
  readonly url: string;
  readonly poolSize: number;
}

/** The `database` group of settings. */
export const DatabaseSettings: Settings<DatabaseSettings> = defineSettings<DatabaseSettings>(
  'database',
  {
    url: {
      default: './data/mortise.db',
      description: 'The path of a SQLite file, or a postgres:// URL.',
      secret: withoutPassword,
      expects: 'a file path or a postgres:// URL',
      parse: (raw) => (typeof raw === 'string' && dialectOf(raw.trim()) ? raw.trim() : undefined),
    },
    poolSize: setting.integer({
      default: 10,
      min: 1,
      max: 1000,
      description: 'The most connections that one process opens to PostgreSQL.',
    }),
  },
);

/** Opens the configured database and runs every module's migrations. */
export const databaseModule: Module = defineModule({
  name: 'database',
  settings: [DatabaseSettings],
  provides: [
    provide(Database, {
      uses: { settings: DatabaseSettings, schemas: Schema },
      create: ({ settings, schemas }) => connect(settings.url, schemas, settings),
      // Users of the service are not shown `close`, but this is the instance made above.
      stop: (database) => (database as Connection).close(),
    }),
  ],
});
