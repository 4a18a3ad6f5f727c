export { paymentStripeModule } from './module.js';
