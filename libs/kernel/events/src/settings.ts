import { defineSettings, setting, type Settings } from '@mortise/modules';

/** How hard the outbox tries, and how long it remembers. */
export interface EventsSettings {
  readonly maxAttempts: number;
  readonly timeoutSeconds: number;
  readonly keepDays: number;
}

/** The `events` group of settings. */
export const EventsSettings: Settings<EventsSettings> = defineSettings<EventsSettings>('events', {
  maxAttempts: setting.integer({
    default: 12,
    min: 1,
    max: 100,
    description: 'Tries at a delivery before it becomes a dead letter.',
  }),
  timeoutSeconds: setting.integer({
    default: 30,
    min: 1,
    max: 600,
    description: 'How long a listener has for one event.',
  }),
  keepDays: setting.integer({
    default: 7,
    min: 0,
    max: 3650,
    description: 'How long delivered events are kept.',
  }),
});
