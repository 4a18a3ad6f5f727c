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
import { withDefaults, type Limits } from './limits.js';
import { Schema } from './schema.js';
import { StatementObserver } from './statement-observer.js';
import { dialectOf, withoutPassword } from './url.js';

/** Where the data lives. */
export interface DatabaseSettings extends Limits {
  readonly url: string;
  readonly poolSize: number;
}

const defaults = withDefaults({});
const seconds = { min: 1, max: 3600 };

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
      default: defaults.poolSize,
      min: 1,
      max: 1000,
      description: 'The most connections that one process opens to PostgreSQL.',
    }),
    lockSeconds: setting.integer({
      default: defaults.lockSeconds,
      ...seconds,
      description: 'How long a request waits for a lock in PostgreSQL. Keep it above the next two.',
    }),
    idleSeconds: setting.integer({
      default: defaults.idleSeconds,
      ...seconds,
      description:
        'How long a transaction may send nothing before PostgreSQL undoes it and frees its locks.',
    }),
    statementSeconds: setting.integer({
      default: defaults.statementSeconds,
      ...seconds,
      description:
        'How long a statement may run in PostgreSQL, except in a migration, a backup, an audit or a catalogue export.',
    }),
  },
);

/** Opens the configured database and runs every module's migrations. */
export const databaseModule: Module = defineModule({
  name: 'database',
  settings: [DatabaseSettings],
  provides: [
    provide(Database, {
      uses: { settings: DatabaseSettings, schemas: Schema, observers: StatementObserver },
      create: ({ settings, schemas, observers }) =>
        connect(settings.url, schemas, { observers, ...settings }),
      // Users of the service are not shown `close`, but this is the instance made above.
      stop: (database) => (database as Connection).close(),
    }),
  ],
});
