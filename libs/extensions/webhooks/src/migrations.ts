import type { Schema } from '@mortise/database';

export const webhooksSchema: Schema = {
  owner: 'webhooks',
  migrations: [
    {
      name: '0001-refusals',
      statements: ({ key }) => [
        `create table webhooks_pauses (endpoint ${key} primary key, until bigint not null)`,
        `create table webhooks_withheld (
          endpoint ${key} not null,
          event_id ${key} not null,
          primary key (endpoint, event_id)
        )`,
      ],
    },
  ],
};
