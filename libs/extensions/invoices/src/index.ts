export { invoicesModule } from './module.js';
