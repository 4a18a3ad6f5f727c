import type { Schema } from '@mortise/database';

export const personalisationSchema: Schema = {
  owner: 'personalisation',
  migrations: [
    {
      name: '0001-products',
      statements: ({ key }) => [
        `create table personalisation_products (
          handle ${key} primary key,
          fields text not null
        )`,
      ],
    },
  ],
};
