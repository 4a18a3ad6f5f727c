export { demoPaymentModule } from './module.js';
