export type { Basket, BasketDetails, BasketLine, Line } from './basket.js';
export { Baskets, createBaskets } from './baskets.js';
export type { BasketsNeeds } from './baskets.js';
export { basketSchema } from './migrations.js';
export { basketModule } from './module.js';
export { SessionCheck } from './session-check.js';
export { BasketSettings } from './settings.js';
