import { defineModule, provide, type Module } from '@mortise/modules';
import { CheckoutFields } from '@mortise/sale';
import { provideTranslations } from '@mortise/web-core';
import { fieldsFor } from './fields.js';
import { settings } from './settings.js';

/** Asks at checkout for a phone number and an order note. */
export const orderDetailsModule: Module = defineModule({
  name: 'order-details',
  settings: [settings],
  provides: [
    provide(CheckoutFields, { uses: { settings }, create: (needs) => fieldsFor(needs.settings) }),
    provideTranslations('de', {
      'Enter a phone number.': 'Bitte geben Sie eine Telefonnummer ein.',
      'Order note': 'Anmerkung zur Bestellung',
      Phone: 'Telefon',
      'Phone number at checkout': 'Telefonnummer an der Kasse',
      'Order note at checkout': 'Anmerkung an der Kasse',
      'Do not ask': 'Nicht abfragen',
      Optional: 'Optional',
      Required: 'Pflichtfeld',
    }),
  ],
});
