export { priceNotesModule } from './module.js';
