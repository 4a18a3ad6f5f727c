import { RefundDue, RefundFailed } from '@mortise/checkout';
import { SaleShipped } from '@mortise/fulfilment';
import { defineSettings, setting, type Settings } from '@mortise/modules';
import { SaleCancelled, SaleCompleted, SalePaid, SaleRefunded } from '@mortise/sale';

export const published = [
  SaleCompleted,
  SalePaid,
  SaleRefunded,
  SaleCancelled,
  SaleShipped,
  RefundFailed,
  RefundDue,
];

export interface WebhookSettings {
  readonly endpoints: Readonly<Record<string, string>>;
  readonly secret: string;
  readonly events: readonly string[];
}

const names: readonly string[] = published.map(({ name }) => name);
const events = setting.list({ default: names, description: 'The events to post.' });

export const WebhookSettings: Settings<WebhookSettings> = defineSettings<WebhookSettings>(
  'webhooks',
  {
    endpoints: setting.byName(setting.url({ default: '', description: '' }), {
      default: {},
      activates: true,
      // Many receivers put a token in their address.
      secret: true,
      description: 'The addresses to post to, each under a name of your choice.',
    }),
    secret: {
      default: '',
      activates: true,
      secret: true,
      description: 'The signing secret that receivers verify with.',
      expects: 'whsec_ and then at least 24 random bytes in base64',
      parse: (raw) =>
        typeof raw === 'string' && /^(whsec_[A-Za-z\d+/]{32,}={0,2})?$/.test(raw) ? raw : undefined,
    },
    events: {
      ...events,
      expects: `a list of any of ${names.join(', ')}`,
      parse(raw) {
        const list = events.parse(raw);
        return list?.every((name) => names.includes(name)) ? list : undefined;
      },
    },
  },
);
