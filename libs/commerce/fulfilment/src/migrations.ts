import type { Schema } from '@mortise/database';

/** The table of shipments and returns. */
export const fulfilmentSchema: Schema = {
  owner: 'fulfilment',
  migrations: [
    {
      name: '0001-deliveries',
      statements: ({ key, serial }) => [
        `create table fulfilment_deliveries (
          sequence ${serial},
          id ${key} not null unique,
          sale_id ${key} not null,
          at bigint not null,
          details text not null
        )`,
        `create index fulfilment_deliveries_sale on fulfilment_deliveries (sale_id)`,
      ],
    },
  ],
};
