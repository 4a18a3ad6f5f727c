export { marketsModule } from './module.js';
