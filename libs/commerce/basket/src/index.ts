export type { Basket, BasketDetails } from './basket.js';
export { Baskets, createBaskets } from './baskets.js';
export type { BasketsNeeds } from './baskets.js';
export { lineIdOf, stockTakenBy } from './line.js';
export type { BasketLine, Line } from './line.js';
export { basketSchema } from './migrations.js';
export { basketModule } from './module.js';
export { SessionCheck } from './session-check.js';
export { BasketSettings } from './settings.js';
