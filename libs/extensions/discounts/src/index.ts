export { createDiscountCalculator } from './calculator.js';
export type { DiscountsNeeds } from './calculator.js';
export { discountsSchema } from './migrations.js';
export { discountsModule } from './module.js';
export type { Promotion, PromotionInput } from './promotion.js';
export { Promotions, createPromotions } from './promotions.js';
export type { CountedPromotion } from './promotions.js';
