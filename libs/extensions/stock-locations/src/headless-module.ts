import { Database, provideSchema } from '@mortise/database';
import { Commitments, Inventory, OngoingSalesCalculator, StockPlaces } from '@mortise/inventory';
import { AuditCheck, Clock, defineModule, provide, type Module } from '@mortise/modules';
import { createAudit } from './audit.js';
import { Books, createBooks } from './books.js';
import { stockLocationsSchema } from './migrations.js';
import { PlacePicker } from './place-picker.js';
import { StockLocations, createStockLocations } from './stock-locations.js';
import { createStockPlaces } from './stock-places.js';

const uses = { database: Database, ongoingSales: OngoingSalesCalculator };

/** Keeps stock in places, with no routes or screens. It needs a `PlacePicker`, such as `byPriority`. */
export const headlessStockLocationsModule: Module = defineModule({
  name: 'stock-locations-headless',
  provides: [
    provideSchema(stockLocationsSchema),
    provide(Books, {
      uses: { ...uses, clock: Clock, commitments: Commitments },
      create: createBooks,
    }),
    provide(StockPlaces, {
      uses: { ...uses, books: Books, picker: PlacePicker },
      create: createStockPlaces,
    }),
    provide(StockLocations, {
      uses: { database: Database, inventory: Inventory, books: Books },
      create: createStockLocations,
    }),
    provide(AuditCheck, { uses: { inventory: Inventory, books: Books }, create: createAudit }),
  ],
});
