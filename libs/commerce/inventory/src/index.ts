export type { Availability, Demand, Shortage } from './availability.js';
export { AvailabilityAdjuster } from './availability-adjuster.js';
export { BillOfMaterials } from './bill-of-materials.js';
export { Commitments } from './commitments.js';
export { Inventory, createInventory } from './inventory.js';
export type { Claim, InventoryNeeds } from './inventory.js';
export { inventorySchema } from './migrations.js';
export { inventoryModule } from './module.js';
export { OngoingSalesCalculator, noOngoingSales } from './ongoing-sales-calculator.js';
export { DEFAULT_PLACE, StockPlaces, onePlace } from './stock-places.js';
export type {
  Allocation,
  Place,
  PlaceLevel,
  Reach,
  StockChange,
  Whereabouts,
} from './stock-places.js';
export { MAX_UNITS } from './stock.js';
export type { Holding, Movement, MovementKind, Stock, StockCount, Units } from './stock.js';
