export { tracingModule } from './module.js';
