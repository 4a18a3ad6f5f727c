import type { Schema } from '@mortise/database';

/** The table in which rate limits are counted. */
export const webCoreSchema: Schema = {
  owner: 'web-core',
  migrations: [
    {
      name: '0001-rate-limits',
      statements: ({ key }) => [
        `create table web_core_tries (id ${key} primary key, count integer not null, until bigint not null)`,
      ],
    },
  ],
};
