import { Database, provideSchema } from '@mortise/database';
import {
  AuditCheck,
  Clock,
  Logger,
  RecurringJob,
  defineModule,
  provide,
  type Module,
} from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Events, createEvents } from './events.js';
import { Listener, Subscription } from './listener.js';
import { eventsSchema } from './migrations.js';
import { Outbox, createOutbox } from './outbox.js';
import { createEventData } from './personal-data.js';
import { EventsSettings } from './settings.js';

/** Stores events, and delivers them to other modules' listeners. */
export const eventsModule: Module = defineModule({
  name: 'events',
  settings: [EventsSettings],
  provides: [
    provideSchema(eventsSchema),
    provide(Events, {
      uses: { database: Database, clock: Clock, subscriptions: Subscription },
      create: createEvents,
    }),
    provide(Outbox, {
      uses: {
        database: Database,
        clock: Clock,
        logger: Logger,
        listeners: Listener,
        settings: EventsSettings,
      },
      create: createOutbox,
      stop: (outbox) => outbox.stop(),
    }),
    provide(RecurringJob, {
      uses: { outbox: Outbox },
      create: ({ outbox }) => ({
        name: 'deliver events',
        everySeconds: 0.5,
        run: () => outbox.dispatch(),
      }),
    }),
    provide(RecurringJob, {
      uses: { outbox: Outbox },
      create: ({ outbox }) => ({
        name: 'prune events',
        everySeconds: 600,
        run: () => outbox.prune(),
      }),
    }),
    provide(PersonalData, { uses: { database: Database }, create: createEventData }),
    provide(AuditCheck, {
      uses: { outbox: Outbox },
      create: ({ outbox }) => ({
        name: 'dead letters',
        async *discrepancies() {
          for await (const letters of outbox.deadLetters()) {
            for (const { id, event, listener, channel, error } of letters) {
              yield `Dead letter ${id}: ${event} did not reach ${`${listener} ${channel}`.trim()}: ${error}`;
            }
          }
        },
      }),
    }),
  ],
});
