import type { Schema } from '@mortise/database';

/** The table of API keys. */
export const accessSchema: Schema = {
  owner: 'access',
  migrations: [
    {
      name: '0001-api-keys',
      statements: ({ key }) => [
        `create table access_api_keys (
          id ${key} primary key,
          hash ${key} not null unique,
          role text not null,
          created_at bigint not null
        )`,
      ],
    },
  ],
};
