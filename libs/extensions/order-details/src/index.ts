export { orderDetailsModule } from './module.js';
