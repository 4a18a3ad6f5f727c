export { metricsModule } from './module.js';
