import { defineSettings, setting, type Settings, type Toggle } from '@mortise/modules';

/** Who is offered which method, and how long checkout waits for shoppers and providers. */
export interface CheckoutSettings {
  readonly offer: Readonly<Record<string, Toggle>>;
  readonly paymentWindowSeconds: number;
  readonly providerTimeoutSeconds: number;
}

/** The `checkout` group of settings. */
export const CheckoutSettings: Settings<CheckoutSettings> = defineSettings<CheckoutSettings>(
  'checkout',
  {
    offer: setting.byName(setting.toggle({ default: 'on', description: '' }), {
      default: {},
      description: 'By method id, who is offered it: on, off, 25% or group:NAME. On if not listed.',
    }),
    paymentWindowSeconds: setting.integer({
      default: 1800,
      min: 1,
      max: 10_800,
      description: "How long a shopper has on a provider's page before the sale is given up.",
    }),
    providerTimeoutSeconds: setting.integer({
      default: 20,
      min: 1,
      max: 120,
      description: 'How long to wait for one answer from a payment method.',
    }),
  },
);
