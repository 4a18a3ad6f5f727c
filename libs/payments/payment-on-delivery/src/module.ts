import { defineModule, provide, scoped, type Module } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { PaymentMethod } from '@mortise/payment-method';
import { Translations, provideTranslations } from '@mortise/web-core';
import { createMethod } from './by-market.js';
import { german } from './german.js';
import { OnDeliverySettings } from './settings.js';

/** Offers payment on delivery, once its countries are set. */
export const paymentOnDeliveryModule: Module = defineModule({
  name: 'payment-on-delivery',
  settings: [OnDeliverySettings],
  provides: [
    provideTranslations('de', german),
    provide(PaymentMethod, {
      uses: {
        settings: scoped(OnDeliverySettings),
        money: scoped(MoneySettings),
        translations: Translations,
      },
      create: createMethod,
    }),
  ],
});
