import { DisputeLost, DisputeOpened, DisputeWon, RefundDue, RefundFailed } from '@mortise/checkout';
import { SaleShipped } from '@mortise/fulfilment';
import { defineSettings, setting, type Settings } from '@mortise/modules';
import {
  SaleAddressCorrected,
  SaleCancelled,
  SaleCompleted,
  SaleCredited,
  SalePaid,
  SalePartlyCancelled,
  SaleRefunded,
} from '@mortise/sale';

export const published = [
  SaleCompleted,
  SalePaid,
  SaleRefunded,
  SaleCancelled,
  SaleShipped,
  SaleCredited,
  SalePartlyCancelled,
  RefundFailed,
  RefundDue,
  DisputeOpened,
  DisputeWon,
  DisputeLost,
  SaleAddressCorrected,
];

export interface WebhookSettings {
  readonly endpoints: Readonly<Record<string, string>>;
  readonly secret: string;
  readonly secrets: Readonly<Record<string, string>>;
  readonly events: readonly string[];
}

const names: readonly string[] = published.map(({ name }) => name);
const events = setting.list({ default: names, description: 'The events to post.' });

/** One secret, or during a rotation several, which are kept with spaces between them. */
const secrets = {
  expects:
    'whsec_ and then at least 24 random bytes in base64, or several such with spaces between',
  parse(raw: unknown): string | undefined {
    const list: unknown = typeof raw === 'string' ? raw.trim().split(/\s+/) : raw;
    const isSecret = (one: unknown): boolean =>
      typeof one === 'string' && /^whsec_[A-Za-z\d+/]{32,}={0,2}$/.test(one);
    return Array.isArray(list) && list.length > 0 && list.every(isSecret)
      ? list.join(' ')
      : undefined;
  },
};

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
      ...secrets,
      default: '',
      secret: true,
      description: 'The signing secret of each endpoint that has none of its own.',
      parse: (raw) => (raw === '' ? raw : secrets.parse(raw)),
    },
    secrets: setting.byName(secrets, {
      default: {},
      secret: true,
      description: "Each endpoint's own signing secret, under its name.",
    }),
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
