import { defineModule, provide, scoped, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { SetupStep, Translations, provideTranslations } from '@mortise/web-core';
import { german } from './german.js';
import { createInvoice } from './invoice.js';
import { InvoiceSettings } from './settings.js';

/** Offers payment by invoice. */
export const paymentInvoiceModule: Module = defineModule({
  name: 'payment-invoice',
  settings: [InvoiceSettings],
  provides: [
    provide(PaymentMethod, {
      uses: { settings: scoped(InvoiceSettings), translations: Translations },
      create({ settings, translations }): PaymentMethod {
        const methods = settings.map((own) => createInvoice({ settings: own, translations }));
        return {
          ...methods.in(),
          payeeIn: (market) => methods.in(market).payee,
          start: (request) => methods.in(request.order?.market).start(request),
        };
      },
    }),
    provide(SetupStep, {
      uses: { settings: InvoiceSettings },
      create: ({ settings: { iban, instructions } }) => ({
        id: 'payment',
        order: 60,
        label: 'Say how you get paid',
        hint: 'Shoppers who pay by invoice need your bank details.',
        href: '/admin/setup/payment',
        permission: 'settings.edit',
        isDone: () => iban !== '' || instructions !== InvoiceSettings.defaults.instructions,
      }),
    }),
    provideTranslations('de', german),
  ],
});
