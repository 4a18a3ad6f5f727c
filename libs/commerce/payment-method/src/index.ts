export { PaymentMethod } from './payment-method.js';
export type { PaymentOffer, PaymentRequest, StartedPayment } from './payment-method.js';
export type { PaymentOutcome } from './payment-outcome.js';
