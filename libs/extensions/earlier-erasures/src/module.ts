import { Database, provideSchema } from '@mortise/database';
import { Clock, RecurringJob, defineModule, provide, type Module } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales } from '@mortise/sale';
import { earlierErasuresSchema } from './migrations.js';
import { sweep } from './sweep.js';

/** Finishes the erasures of release 0.1.0, which left events and mail files behind. */
export const earlierErasuresModule: Module = defineModule({
  name: 'earlier-erasures',
  provides: [
    provideSchema(earlierErasuresSchema),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock, sales: Sales, holders: PersonalData },
      create: (needs) => ({
        name: 'finish earlier erasures',
        everySeconds: 3600,
        run: () => sweep(needs),
      }),
    }),
  ],
});
