import type { Schema } from '@mortise/database';

export const webKitSchema: Schema = {
  owner: 'web-kit',
  migrations: [
    {
      name: '0001-rate-limits',
      statements: ({ key }) => [
        `create table web_kit_tries (id ${key} primary key, count integer not null, until bigint not null)`,
      ],
    },
  ],
};
