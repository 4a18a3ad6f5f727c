import type { Schema } from '@mortise/database';

export const lowestPriceSchema: Schema = {
  owner: 'lowest-price',
  migrations: [
    {
      name: '0001-histories',
      statements: ({ key }) => [
        `create table lowest_price_histories (variant_id ${key} primary key, terms text not null)`,
      ],
    },
  ],
};
