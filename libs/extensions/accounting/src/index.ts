export { accountingModule } from './module.js';
