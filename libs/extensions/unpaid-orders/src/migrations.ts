import type { Schema } from '@mortise/database';

export const unpaidOrdersSchema: Schema = {
  owner: 'unpaid-orders',
  migrations: [
    {
      name: '0001-placed',
      statements: ({ key }) => [
        `create table unpaid_orders_placed (
          sale_id ${key} primary key,
          method ${key} not null,
          client ${key} not null,
          mailbox ${key} not null,
          units bigint not null
        )`,
        `create index unpaid_orders_placed_client on unpaid_orders_placed (client)`,
        `create index unpaid_orders_placed_mailbox on unpaid_orders_placed (mailbox)`,
      ],
    },
  ],
};
