import { Activity } from '@mortise/access';
import { Catalog } from '@mortise/catalog';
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
import { Routes, provideTranslations } from '@mortise/web-kit';
import { createAdmin } from './admin.js';
import { createBulkEdits } from './bulk-edits/bulk-edits.js';
import { german } from './german/german.js';
import { createKeptFormStore } from './kept-forms/store.js';
import { adminSchema } from './migrations.js';
import { adminNeeds } from './needs.js';
import { AdminSettings } from './settings.js';

const uses = { database: Database, clock: Clock };

/** Serves the merchant's pages. */
export const adminModule: Module = defineModule({
  name: 'admin',
  settings: [AdminSettings],
  provides: [
    provideSchema(adminSchema),
    provideTranslations('de', german),
    provide(Routes, { uses: adminNeeds, create: createAdmin }),
    provide(RecurringJob, {
      uses: { ...uses, catalog: ifProvided(Catalog), activity: Activity },
      create: ({ catalog, ...needs }) => ({
        name: 'finish bulk edits',
        everySeconds: 5,
        run: async () => catalog && createBulkEdits({ catalog, ...needs }).catchUp(),
      }),
    }),
    provide(RecurringJob, {
      uses,
      create: (needs) => ({
        name: 'prune kept forms',
        everySeconds: 3600,
        run: () => createKeptFormStore(needs).prune(),
      }),
    }),
    provide(PersonalData, {
      uses,
      create: (needs) => ({
        name: 'kept forms',
        erase: ({ customerId, email, references = [] }) =>
          createKeptFormStore(needs).removeMentioning(
            [customerId, email, ...references].flatMap((text) => text || []),
          ),
      }),
    }),
  ],
});
