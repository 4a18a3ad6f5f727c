export { paymentGiftCardModule } from './module.js';
