import { Clock, Logger, defineModule, provide, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { createStripe } from './provider.js';
import { StripeSettings } from './settings.js';

/** Offers payment through Stripe, once it is configured. */
export const paymentStripeModule: Module = defineModule({
  name: 'payment-stripe',
  settings: [StripeSettings],
  provides: [
    provide(PaymentMethod, {
      uses: { settings: StripeSettings, clock: Clock, logger: Logger },
      create: createStripe,
    }),
  ],
});
