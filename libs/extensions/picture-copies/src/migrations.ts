import type { Schema } from '@mortise/database';

export const copiesSchema: Schema = {
  owner: 'picture-copies',
  migrations: [
    {
      name: '0001-copies',
      statements: ({ key }) => [
        `create table picture_copies_queue (handle ${key} primary key, claimed_until bigint not null)`,
        `create table picture_copies_sources (
          hash ${key} primary key,
          url text not null,
          handle text not null,
          copy text,
          failure text
        )`,
      ],
    },
  ],
};
