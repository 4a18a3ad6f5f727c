import { Database, provideSchema } from '@mortise/database';
import { defineModule, provide, type Module } from '@mortise/modules';
import { setupSchema } from './migrations.js';
import { StoredSettings, createStoredSettings } from './stored-settings.js';

/** Lets a merchant set the shop up in the admin. */
export const setupModule: Module = defineModule({
  name: 'setup',
  provides: [
    provideSchema(setupSchema),
    provide(StoredSettings, { uses: { database: Database }, create: createStoredSettings }),
  ],
});
