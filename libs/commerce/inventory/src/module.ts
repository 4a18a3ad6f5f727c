import { Database, provideSchema } from '@mortise/database';
import {
  AuditCheck,
  Clock,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { AvailabilityAdjuster } from './availability-adjuster.js';
import { BillOfMaterials } from './bill-of-materials.js';
import { Commitments, createCommitments } from './commitments.js';
import { Inventory, createInventory } from './inventory.js';
import { createLedgerAudit } from './ledger-audit.js';
import { inventorySchema } from './migrations.js';
import { OngoingSalesCalculator } from './ongoing-sales-calculator.js';
import { StockPlaces } from './stock-places.js';

/** Keeps stock. It needs an `OngoingSalesCalculator`: sale's, or `noOngoingSales` as the default. */
export const inventoryModule: Module = defineModule({
  name: 'inventory',
  provides: [
    provideSchema(inventorySchema),
    provide(Inventory, {
      uses: {
        database: Database,
        clock: Clock,
        ongoingSales: OngoingSalesCalculator,
        adjusters: AvailabilityAdjuster,
        bills: BillOfMaterials,
        places: ifProvided(StockPlaces),
      },
      create: createInventory,
    }),
    provide(Commitments, { uses: { database: Database }, create: createCommitments }),
    provide(AuditCheck, { uses: { database: Database }, create: createLedgerAudit }),
  ],
});
