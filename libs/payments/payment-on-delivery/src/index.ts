export { paymentOnDeliveryModule } from './module.js';
