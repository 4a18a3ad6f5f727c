export { lowestPriceModule } from './module.js';
