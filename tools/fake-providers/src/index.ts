export { startFakePaypal } from './paypal/paypal.js';
export { startFakeStripe } from './stripe/stripe.js';
export type { Provider } from './provider.js';
export { anyPurchase, purchase } from './purchases.js';
