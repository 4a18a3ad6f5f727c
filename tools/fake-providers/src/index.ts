export { startFakePaypal } from './paypal.js';
export { startFakeStripe } from './stripe.js';
export type { Provider } from './provider.js';
