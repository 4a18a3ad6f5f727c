import { Database, provideSchema } from '@mortise/database';
import { Clock, RecurringJob, defineModule, provide, type Module } from '@mortise/modules';
import { PersonalData, mentionTestFor } from '@mortise/personal-data';
import { Routes } from '@mortise/web-kit';
import { apiNeeds } from './api.js';
import { createAnswerStore } from './answer-store.js';
import { createApiRoutes } from './api-routes.js';
import { httpApiSchema } from './migrations.js';

/** Serves the JSON API. */
export const httpApiModule: Module = defineModule({
  name: 'http-api',
  provides: [
    provideSchema(httpApiSchema),
    provide(Routes, { uses: apiNeeds, create: createApiRoutes }),
    provide(PersonalData, {
      uses: { database: Database },
      create: ({ database }) => ({
        name: 'stored answers',
        erase: (person) => createAnswerStore(database).eraseMentions(mentionTestFor(person)),
      }),
    }),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock },
      create: ({ database, clock }) => ({
        name: 'prune idempotency keys',
        everySeconds: 600,
        run: () => createAnswerStore(database).prune(clock.now()),
      }),
    }),
  ],
});
