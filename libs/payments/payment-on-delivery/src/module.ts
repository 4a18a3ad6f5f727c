import { defineModule, provide, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { Translations, provideTranslations } from '@mortise/web-core';
import { german } from './german.js';
import { createProvider } from './provider.js';
import { OnDeliverySettings } from './settings.js';

/** Offers payment on delivery, once its countries are set. */
export const paymentOnDeliveryModule: Module = defineModule({
  name: 'payment-on-delivery',
  settings: [OnDeliverySettings],
  provides: [
    provideTranslations('de', german),
    provide(PaymentMethod, {
      uses: {
        settings: OnDeliverySettings,
        translations: Translations,
      },
      create: createProvider,
    }),
  ],
});
