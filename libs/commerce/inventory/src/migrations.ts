import type { Schema } from '@mortise/database';

/** Inventory's tables. */
export const inventorySchema: Schema = {
  owner: 'inventory',
  migrations: [
    {
      name: '0001-stock',
      statements: ({ key, serial }) => [
        `create table inventory_stock (
          variant_id ${key} primary key,
          on_hand bigint not null,
          committed bigint not null check (committed >= 0),
          tracked integer not null,
          backorder integer not null
        )`,
        `create table inventory_movements (
          sequence ${serial},
          variant_id ${key} not null,
          kind text not null,
          on_hand_change bigint not null,
          committed_change bigint not null,
          reference text not null,
          at bigint not null
        )`,
        `create index inventory_movements_variant on inventory_movements (variant_id, sequence)`,
      ],
    },
  ],
};
