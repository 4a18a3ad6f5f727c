import { defineModule, defineSettings, provide, setting, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { createInvoice, type InvoiceSettings } from './invoice.js';

const settings = defineSettings<InvoiceSettings>('invoice', {
  dueDays: setting.integer({
    default: 14,
    min: 0,
    max: 365,
    description: 'Days from the sale until an invoice is due.',
  }),
  instructions: setting.text({
    default: 'Pay by bank transfer and quote the payment reference.',
    description: 'What the shopper is told about paying an invoice. Put your bank details here.',
  }),
});

/** Offers payment by invoice. */
export const paymentInvoiceModule: Module = defineModule({
  name: 'payment-invoice',
  settings: [settings],
  provides: [
    provide(PaymentMethod, {
      uses: { settings },
      create: (needs) => createInvoice(needs.settings),
    }),
  ],
});
