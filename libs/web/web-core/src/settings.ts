import { isIP } from 'node:net';
import { defineSettings, setting, type Settings } from '@mortise/modules';

/** Where the shop listens, and whom it believes. */
export interface WebSettings {
  readonly host: string;
  readonly port: number;
  readonly publicUrl: string;
  readonly trustedProxies: readonly string[];
  readonly rateLimit: boolean;
  readonly maxTries: number;
  readonly maxRequestsPerRoute: number;
  readonly maxBodyBytes: number;
  readonly maxUploadBytes: number;
  readonly locales: readonly string[];
}

const proxies = setting.list({
  default: [],
  description:
    'Addresses or CIDR ranges of reverse proxies whose X-Forwarded headers are believed.',
});

function isAddressOrRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const version = isIP(address);
  return version !== 0 && Number(bits) >= 1 && Number(bits) <= (version === 4 ? 32 : 128);
}

const locales = setting.list({
  default: ['en-US', 'de-DE'],
  description: "The locales that a shopper's browser may choose from. The first is the default.",
});

/** The `web` group of settings. */
export const WebSettings: Settings<WebSettings> = defineSettings<WebSettings>('web', {
  host: setting.text({
    default: '127.0.0.1',
    envSuffix: 'HOST',
    description: 'The address to listen on.',
  }),
  port: setting.integer({
    default: 3000,
    min: 0,
    max: 65_535,
    envSuffix: 'PORT',
    description: 'The port to listen on. 0 picks a free one.',
  }),
  publicUrl: {
    default: '',
    envSuffix: 'PUBLIC_URL',
    description: "The shop's address as shoppers see it. If empty, each request's own is used.",
    editable: {
      section: 'Shop',
      label: 'Public address',
      hint: 'For links in mail. Open the admin at that address to set it, such as https://shop.example.',
    },
    expects: 'an address with no path, such as https://shop.example',
    parse(raw) {
      if (raw === '') return raw;
      const url = typeof raw === 'string' ? URL.parse(raw) : null;
      return url && /^https?:$/.test(url.protocol) && url.pathname === '/' ? url.origin : undefined;
    },
  },
  trustedProxies: {
    ...proxies,
    expects: 'a list of IP addresses or CIDR ranges',
    parse(raw) {
      const list = proxies.parse(raw);
      return list?.every(isAddressOrRange) ? list : undefined;
    },
  },
  rateLimit: setting.onOff({
    default: true,
    envSuffix: 'RATE_LIMIT',
    description: 'Off lifts every per-client limit, for load tests.',
  }),
  maxTries: setting.integer({
    default: 10,
    min: 1,
    max: 10_000,
    description: 'Wrong passwords or coupon codes that one client may try in 15 minutes.',
  }),
  maxRequestsPerRoute: setting.integer({
    default: 500,
    min: 1,
    max: 100_000,
    description: 'Requests that one route may have in progress. More are refused with 503.',
  }),
  maxBodyBytes: setting.integer({
    default: 1_048_576,
    min: 1024,
    max: 100_000_000,
    description: 'The largest request body.',
  }),
  maxUploadBytes: setting.integer({
    default: 50_000_000,
    min: 1024,
    max: 1_000_000_000,
    description: 'The most that can be uploaded with one form of the admin.',
  }),
  locales: {
    ...locales,
    editable: {
      section: 'Shop',
      label: 'Languages',
      hint: 'Shoppers get the first, unless their browser asks for the second.',
      choices: {
        'en-US,de-DE': 'English and German',
        'de-DE,en-US': 'German and English',
        'en-US': 'English (United States)',
        'en-GB': 'English (United Kingdom)',
        'de-DE': 'German (Germany)',
        'de-AT': 'German (Austria)',
        'de-CH': 'German (Switzerland)',
      },
    },
    expects: 'a list of one or more locales such as en-US',
    parse(raw) {
      const list = locales.parse(raw) ?? [];
      return list.length > 0 &&
        list.every((tag) => /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?$/.test(tag))
        ? list
        : undefined;
    },
  },
});
