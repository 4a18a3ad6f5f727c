export { categorySalesModule } from './module.js';
