export type { StockLocation, StockLocationInput } from './location.js';
export { PlacePicker, byPriority } from './place-picker.js';
export type { PickedUnits, UnitsToPlace } from './place-picker.js';
export type { PlaceMovementKind } from './spread/spread.js';
export { StockLocations } from './stock-locations.js';
export type { StockInPlace, StockTransfer } from './stock-locations.js';
export type { LedgerQuery, PlaceMovement } from './store/ledger-store.js';
export { stockLocationsModule } from './module.js';
