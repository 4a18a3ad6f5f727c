export type { Availability, Demand, Shortage } from './availability.js';
export { AvailabilityAdjuster } from './availability-adjuster.js';
export { Inventory, createInventory } from './inventory.js';
export type { Claim, InventoryNeeds } from './inventory.js';
export { inventorySchema } from './migrations.js';
export { inventoryModule } from './module.js';
export { OngoingSalesCalculator, noOngoingSales } from './ongoing-sales-calculator.js';
export { MAX_UNITS } from './stock.js';
export type { Movement, MovementKind, Stock, StockCount, Units } from './stock.js';
