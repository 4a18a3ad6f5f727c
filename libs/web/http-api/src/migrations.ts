import type { Schema } from '@mortise/database';

export const httpApiSchema: Schema = {
  owner: 'http-api',
  migrations: [
    {
      name: '0001-idempotency',
      statements: ({ key }) => [
        `create table http_api_answers (
          id ${key} primary key,
          fingerprint text not null,
          status integer not null,
          body text not null,
          at bigint not null
        )`,
        `create index http_api_answers_at on http_api_answers (at)`,
      ],
    },
  ],
};
