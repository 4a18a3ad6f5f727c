export { safetyStockModule } from './module.js';
export { SafetyStockSettings, createSafetyStock } from './safety-stock.js';
export type { SafetyStockNeeds } from './safety-stock.js';
