export { saleEntryModule } from './module.js';
