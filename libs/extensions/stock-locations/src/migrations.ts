import type { Schema } from '@mortise/database';

export const stockLocationsSchema: Schema = {
  owner: 'stock-locations',
  migrations: [
    {
      name: '0001-places',
      statements: ({ key, serial }) => [
        `create table stock_locations_places (
          sequence ${serial},
          id ${key} not null unique,
          name text not null,
          priority integer not null,
          countries text not null,
          ships integer not null
        )`,
        `create table stock_locations_levels (
          variant_id ${key} not null,
          place_id ${key} not null,
          on_hand bigint not null check (on_hand > 0),
          primary key (variant_id, place_id)
        )`,
        'create index stock_locations_levels_place on stock_locations_levels (place_id, variant_id)',
        `create table stock_locations_shares (
          sequence ${serial},
          variant_id ${key} not null,
          reference ${key} not null,
          quantity bigint not null check (quantity > 0),
          committed integer not null,
          reach text not null,
          collected_at ${key},
          places text not null,
          unique (variant_id, reference)
        )`,
        'create index stock_locations_shares_reference on stock_locations_shares (reference)',
        `create table stock_locations_movements (
          sequence ${serial},
          place_id ${key} not null,
          variant_id ${key} not null,
          kind text not null,
          quantity bigint not null,
          reference text not null,
          at bigint not null
        )`,
        'create index stock_locations_movements_place on stock_locations_movements (place_id, sequence)',
        'create index stock_locations_movements_variant on stock_locations_movements (variant_id, sequence)',
      ],
    },
  ],
};
