import { Database, provideSchema } from '@mortise/database';
import {
  Clock,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Baskets, createBaskets } from './baskets.js';
import { basketSchema } from './migrations.js';
import { createBasketData } from './personal-data.js';
import { SessionCheck } from './session-check.js';
import { BasketSettings } from './settings.js';

/** Keeps baskets. */
export const basketModule: Module = defineModule({
  name: 'basket',
  settings: [BasketSettings],
  provides: [
    provideSchema(basketSchema),
    provide(Baskets, {
      uses: {
        database: Database,
        clock: Clock,
        settings: BasketSettings,
        sessions: ifProvided(SessionCheck),
      },
      create: createBaskets,
    }),
    provide(PersonalData, {
      uses: { database: Database, clock: Clock },
      create: createBasketData,
    }),
    provide(RecurringJob, {
      uses: { baskets: Baskets },
      create: ({ baskets }) => ({
        name: 'prune baskets',
        everySeconds: 600,
        run: () => baskets.prune(),
      }),
    }),
  ],
});
