export { withdrawalModule, withdrawalQueueModule } from './module.js';
