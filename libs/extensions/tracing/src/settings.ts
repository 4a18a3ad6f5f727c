import { defineSettings, setting, type Setting, type Settings } from '@mortise/modules';

/** Where traces go, and how many. */
export interface TracingSettings {
  readonly endpoint: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly serviceName: string;
  readonly share: number;
  readonly jobs: boolean;
  readonly timeoutSeconds: number;
}

const pairs = setting.byName<string>(
  {
    expects: 'printable ASCII text',
    parse: (raw) => (typeof raw === 'string' && /^[ -~]+$/.test(raw) ? raw.trim() : undefined),
  },
  { default: {}, secret: true, description: 'Headers for the collector, such as its API key.' },
);

const headers: Setting<TracingSettings['headers']> = {
  ...pairs,
  expects: `${pairs.expects}, and each name that of an HTTP header`,
  parse(raw) {
    const parsed = pairs.parse(raw);
    return Object.keys(parsed ?? {}).every((name) => /^[\w.-]+$/.test(name)) ? parsed : undefined;
  },
};

/** The `tracing` group of settings. */
export const TracingSettings: Settings<TracingSettings> = defineSettings<TracingSettings>(
  'tracing',
  {
    endpoint: {
      ...setting.url({
        default: '',
        activates: true,
        description: "An OpenTelemetry collector's OTLP/HTTP address. Setting it turns tracing on.",
      }),
      expects: 'an http or https address with no user or password, which belong in tracing.headers',
    },
    headers,
    serviceName: setting.text({ default: 'mortise', description: "The shop's name in traces." }),
    share: {
      default: 1,
      description: 'The share of requests and jobs that are traced, from 0 to 1.',
      expects: 'a number from 0 to 1, such as 0.05',
      parse(raw) {
        const value = typeof raw === 'string' && raw.trim() !== '' ? Number(raw) : raw;
        return typeof value === 'number' && value >= 0 && value <= 1 ? value : undefined;
      },
    },
    jobs: setting.onOff({ default: true, description: 'Whether recurring jobs are traced too.' }),
    timeoutSeconds: setting.integer({
      default: 5,
      min: 1,
      max: 60,
      description: 'How long the collector has to take a batch of spans, also when the shop stops.',
    }),
  },
);
