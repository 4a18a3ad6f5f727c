export { paymentPaypalModule } from './module.js';
