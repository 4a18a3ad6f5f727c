export { createShop } from './shop.js';
export type { Shop, ShopOptions } from './shop.js';
export type { OpenShop } from './serving.js';
