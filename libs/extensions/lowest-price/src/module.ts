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
import { MarketDirectory, MarketPrices, SaveListener } from '@mortise/product';
import { SlotContent, provideTranslations, slots } from '@mortise/web-kit';
import { german } from './german.js';
import { lowestPriceSchema } from './migrations.js';
import { createNote } from './note.js';
import { createFirstRecording, createRecorder } from './recording.js';
import { LowestPriceSettings } from './settings.js';

const uses = { database: Database, clock: Clock, settings: LowestPriceSettings };
const recording = {
  ...uses,
  markets: ifProvided(MarketDirectory),
  marketPrices: ifProvided(MarketPrices),
};

/** Shows the lowest price of the 30 days before a reduction. It is off until chosen. */
export const lowestPriceModule: Module = defineModule({
  name: 'lowest-price',
  settings: [LowestPriceSettings],
  provides: [
    provideSchema(lowestPriceSchema),
    provideTranslations('de', german),
    provide(SaveListener, { uses: recording, create: createRecorder }),
    provide(RecurringJob, {
      uses: { ...recording, catalog: Catalog },
      create: createFirstRecording,
    }),
    ...[slots.priceNote, slots.listPriceNote].map(({ name }) =>
      provide(SlotContent, { uses, create: (needs) => createNote(name, needs) }),
    ),
  ],
});
