import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface PaypalSettings {
  readonly clientId: string;
  readonly clientSecret: string;
  readonly webhookId: string;
  readonly baseUrl: string;
  readonly timeoutSeconds: number;
}

const credential = { default: '', activates: true };

export const PaypalSettings: Settings<PaypalSettings> = defineSettings<PaypalSettings>('paypal', {
  clientId: setting.text({ ...credential, description: "The REST app's client id." }),
  clientSecret: setting.text({
    ...credential,
    secret: true,
    description: "The REST app's secret.",
  }),
  webhookId: setting.text({
    ...credential,
    description: "The id of the shop's webhook in that app.",
  }),
  baseUrl: setting.url({
    default: 'https://api-m.paypal.com',
    description: "Where PayPal's API is. The sandbox is at https://api-m.sandbox.paypal.com.",
  }),
  timeoutSeconds: setting.integer({
    default: 8,
    min: 1,
    max: 60,
    description: 'How long to wait for one request.',
  }),
});
