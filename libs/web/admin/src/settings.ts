import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface AdminSettings {
  readonly lowStock: number;
}

export const AdminSettings: Settings<AdminSettings> = defineSettings<AdminSettings>('admin', {
  lowStock: setting.integer({
    default: 5,
    min: 0,
    max: 1_000_000,
    description: 'A variant with this many unsold, or fewer, is shown as low.',
  }),
});
