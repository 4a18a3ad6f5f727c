import { Checkout } from '@mortise/checkout';
import { Database, provideSchema } from '@mortise/database';
import { Events } from '@mortise/events';
import { AuditCheck, Clock, defineModule, provide, type Module } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales } from '@mortise/sale';
import { createDeliveryData } from './personal-data.js';
import { Fulfilment, createFulfilment } from './fulfilment.js';
import { fulfilmentSchema } from './migrations.js';
import { createShipmentAudit } from './shipment-audit.js';

/** Ships sales and takes goods back. */
export const fulfilmentModule: Module = defineModule({
  name: 'fulfilment',
  provides: [
    provideSchema(fulfilmentSchema),
    provide(Fulfilment, {
      uses: { database: Database, clock: Clock, events: Events, sales: Sales, checkout: Checkout },
      create: createFulfilment,
    }),
    provide(PersonalData, { uses: { database: Database }, create: createDeliveryData }),
    provide(AuditCheck, {
      uses: { database: Database, clock: Clock, sales: Sales, checkout: Checkout },
      create: createShipmentAudit,
    }),
  ],
});
