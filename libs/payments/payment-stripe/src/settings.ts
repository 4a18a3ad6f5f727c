import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface StripeSettings {
  readonly secretKey: string;
  readonly webhookSecret: string;
  readonly label: string;
  readonly baseUrl: string;
  readonly timeoutSeconds: number;
  readonly retries: number;
}

const secret = { default: '', secret: true, activates: true };

export const StripeSettings: Settings<StripeSettings> = defineSettings<StripeSettings>('stripe', {
  secretKey: setting.text({ ...secret, description: 'The secret or restricted API key.' }),
  webhookSecret: setting.text({
    ...secret,
    description: "The signing secret of the shop's webhook endpoint.",
  }),
  label: setting.text({ default: 'Card', description: 'What shoppers see the method called.' }),
  baseUrl: setting.url({
    default: 'https://api.stripe.com',
    description: "Where Stripe's API is.",
  }),
  timeoutSeconds: setting.integer({
    default: 8,
    min: 1,
    max: 60,
    description: 'How long to wait for one request.',
  }),
  retries: setting.integer({
    default: 1,
    min: 0,
    max: 5,
    description: 'How often the SDK repeats a request that failed.',
  }),
});
