export { SaleShipped, type Return, type Shipment, type Tracking } from './delivery.js';
export { Fulfilment, createFulfilment } from './fulfilment.js';
export type { Deliveries, FulfilmentNeeds, ReturnOrder, ShipmentOrder } from './fulfilment.js';
export { fulfilmentSchema } from './migrations.js';
export { fulfilmentModule } from './module.js';
