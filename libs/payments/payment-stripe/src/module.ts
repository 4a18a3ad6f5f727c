import { Clock, Logger, defineModule, provide, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { Translations, provideTranslations } from '@mortise/web-core';
import { german } from './german.js';
import { createStripe } from './provider.js';
import { StripeSettings } from './settings.js';

/** Offers payment through Stripe, once it is configured. */
export const paymentStripeModule: Module = defineModule({
  name: 'payment-stripe',
  settings: [StripeSettings],
  provides: [
    provideTranslations('de', german),
    provide(PaymentMethod, {
      uses: { settings: StripeSettings, clock: Clock, logger: Logger, translations: Translations },
      create: createStripe,
    }),
  ],
});
