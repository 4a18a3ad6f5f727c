import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface CopySettings {
  readonly maxBytes: number;
  readonly timeoutSeconds: number;
  readonly allowed: readonly string[];
}

export const CopySettings: Settings<CopySettings> = defineSettings<CopySettings>('pictureCopies', {
  maxBytes: setting.integer({
    default: 20_000_000,
    min: 1,
    max: 200_000_000,
    description: 'The largest picture to fetch.',
  }),
  timeoutSeconds: setting.integer({
    default: 20,
    min: 1,
    max: 120,
    description: 'How long one picture may take, with its redirects.',
  }),
  allowed: setting.list({
    default: [],
    description: 'Private places to fetch from after all, each as IP:port, such as 10.0.0.5:8080.',
  }),
});
