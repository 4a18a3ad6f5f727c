import { Database, provideSchema } from '@mortise/database';
import { Clock, defineModule, provide, type Module } from '@mortise/modules';
import { ApiKeys, createApiKeys } from './api-keys.js';
import { accessSchema } from './migrations.js';

/** Keeps API keys. */
export const accessModule: Module = defineModule({
  name: 'access',
  provides: [
    provideSchema(accessSchema),
    provide(ApiKeys, { uses: { database: Database, clock: Clock }, create: createApiKeys }),
  ],
});
