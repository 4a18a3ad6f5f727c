import { Database, provideSchema } from '@mortise/database';
import { Clock, defineModule, provide, type Module } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales } from '@mortise/sale';
import {
  AdminScreens,
  ApiRoutes,
  fillSlot,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { createApiRoutes } from './api-routes.js';
import { german } from './german.js';
import { saleNotesSchema } from './migrations.js';
import { Notes, createNotes } from './notes.js';
import { createNotesData } from './personal-data.js';
import { EDIT, createScreens, notesPanel } from './screens.js';

const uses = { notes: Notes, sales: Sales };

/** Lets staff add notes to a sale. */
export const saleNotesModule: Module = defineModule({
  name: 'sale-notes',
  provides: [
    provideSchema(saleNotesSchema),
    provide(Notes, {
      uses: { database: Database, clock: Clock, sales: Sales },
      create: createNotes,
    }),
    provide(AdminScreens, { uses, create: createScreens }),
    provide(ApiRoutes, { uses, create: createApiRoutes }),
    provide(PersonalData, { uses, create: createNotesData }),
    fillSlot(slots.adminSale, uses, notesPanel),
    ...providePermissions({ [EDIT]: 'Add notes to sales' }),
    provideTranslations('de', german),
  ],
});
