import type { Schema } from '@mortise/database';

/** The outbox's table. */
export const eventsSchema: Schema = {
  owner: 'events',
  migrations: [
    {
      name: '0001-outbox',
      statements: ({ key, serial }) => [
        `create table events_deliveries (
          id ${serial},
          event_id text not null,
          name text not null,
          payload text not null,
          at bigint not null,
          listener ${key} not null,
          channel ${key} not null,
          state ${key} not null,
          attempts integer not null,
          due_at bigint not null,
          error text
        )`,
        `create index events_deliveries_due on events_deliveries (state, listener, channel, due_at)`,
      ],
    },
  ],
};
