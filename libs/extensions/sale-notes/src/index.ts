export { saleNotesModule } from './module.js';
