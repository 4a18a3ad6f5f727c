import type { Schema } from '@mortise/database';

/** The table of shipping rates. */
export const shippingSchema: Schema = {
  owner: 'shipping',
  migrations: [
    {
      name: '0001-rates',
      statements: ({ key, serial }) => [
        `create table shipping_rates (sequence ${serial}, id ${key} not null unique, terms text not null)`,
      ],
    },
  ],
};
