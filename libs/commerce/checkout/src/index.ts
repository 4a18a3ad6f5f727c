export type { AttemptState } from './attempt.js';
export { Checkout, createCheckout } from './checkout.js';
export { checkoutSchema } from './migrations.js';
export { checkoutModule } from './module.js';
export type { CheckoutNeeds } from './needs.js';
export type { Payment, Purchase } from './purchase.js';
export { CheckoutSettings } from './settings.js';
export type { CheckoutRequest } from './submit.js';
