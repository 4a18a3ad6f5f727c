import { defineSettings, setting, type Settings } from '@mortise/modules';

/** How long checkout waits for shoppers and providers. */
export interface CheckoutSettings {
  readonly paymentWindowSeconds: number;
  readonly providerTimeoutSeconds: number;
}

/** The `checkout` group of settings. */
export const CheckoutSettings: Settings<CheckoutSettings> = defineSettings<CheckoutSettings>(
  'checkout',
  {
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
