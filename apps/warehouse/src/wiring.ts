import { Database, provideSchema } from '@mortise/database';
import { databaseModule } from '@mortise/database/connect';
import {
  AvailabilityAdjuster,
  OngoingSalesCalculator,
  inventoryModule,
  noOngoingSales,
} from '@mortise/inventory';
import {
  Clock,
  compose,
  defaultFor,
  defineModule,
  defineSettings,
  provide,
  setting,
  systemClock,
  type Composition,
} from '@mortise/modules';
import {
  PlacePicker,
  byPriority,
  headlessStockLocationsModule,
} from '@mortise/stock-locations/headless';
import { Deliveries, createDeliveries, warehouseSchema } from './deliveries.js';

const settings = defineSettings('warehouse', {
  horizonDays: setting.integer({
    default: 7,
    min: 0,
    max: 3650,
    description: 'How many days ahead an expected delivery counts as available.',
  }),
});

const deliveriesModule = defineModule({
  name: 'deliveries',
  settings: [settings],
  provides: [
    provideSchema(warehouseSchema),
    provide(Deliveries, {
      uses: { database: Database, clock: Clock, settings },
      create: createDeliveries,
    }),
    provide(AvailabilityAdjuster, {
      uses: { deliveries: Deliveries },
      create: ({ deliveries }) => deliveries,
    }),
  ],
});

export function composeWarehouse(): Composition {
  return compose(
    [databaseModule, inventoryModule, headlessStockLocationsModule, deliveriesModule],
    {
      defaults: [
        defaultFor(Clock, systemClock, 'system clock'),
        defaultFor(OngoingSalesCalculator, noOngoingSales, 'no ongoing sales'),
        defaultFor(PlacePicker, byPriority, 'by priority'),
      ],
      settings: { environment: process.env },
    },
  );
}
