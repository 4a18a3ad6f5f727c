import type { Schema } from '@mortise/database';

export const mediaSchema: Schema = {
  owner: 'media',
  migrations: [
    {
      name: '0001-pictures',
      statements: ({ key, bytes }) => [
        `create table media_pictures (name ${key} primary key, bytes ${bytes} not null)`,
      ],
    },
  ],
};
