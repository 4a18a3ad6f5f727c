import { Clock, Logger, defineModule, provide, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { provideTranslations } from '@mortise/web-core';
import { german } from './german.js';
import { createPaypal } from './provider.js';
import { PaypalSettings } from './settings.js';

/** Offers payment through PayPal, once it is configured. */
export const paymentPaypalModule: Module = defineModule({
  name: 'payment-paypal',
  settings: [PaypalSettings],
  provides: [
    provideTranslations('de', german),
    provide(PaymentMethod, {
      uses: { settings: PaypalSettings, clock: Clock, logger: Logger },
      create: createPaypal,
    }),
  ],
});
