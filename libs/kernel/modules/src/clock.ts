import { defineModule, provide, type Module } from './module.js';
import { oneService, type Service } from './service.js';
import { defineSettings } from './settings.js';

/** The source of the current time, so that tests can move it. */
export interface Clock {
  /** The shop's own, by its IANA name. It decides when a day begins. */
  readonly timeZone: string;
  now(): Date;
}

/** The service through which modules read the time. */
export const Clock: Service<Clock, 'one'> = oneService('Clock');

/** The operating system's clock, in UTC. */
export const systemClock: Clock = { timeZone: 'UTC', now: () => new Date() };

const settings = defineSettings<Pick<Clock, 'timeZone'>>('clock', {
  timeZone: {
    default: 'UTC',
    envSuffix: 'TIME_ZONE',
    description: 'Where the days of special prices and promotions begin and end.',
    editable: { section: 'Shop', label: 'Time zone', input: 'time-zone' },
    expects: 'an IANA time zone such as Europe/Berlin',
    parse(raw) {
      if (typeof raw !== 'string') return undefined;
      try {
        return new Intl.DateTimeFormat('en', { timeZone: raw.trim() }).resolvedOptions().timeZone;
      } catch {
        return undefined;
      }
    },
  },
});

/** The operating system's clock, in the configured time zone. Any other module's clock beats it. */
export const clockModule: Module = defineModule({
  name: 'clock',
  settings: [settings],
  provides: [
    provide(Clock, {
      priority: -1,
      uses: { settings },
      create: (needs) => ({ ...systemClock, ...needs.settings }),
    }),
  ],
});
