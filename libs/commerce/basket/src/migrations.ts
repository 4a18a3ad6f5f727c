import type { Schema } from '@mortise/database';

/** The baskets' tables. */
export const basketSchema: Schema = {
  owner: 'basket',
  migrations: [
    {
      name: '0001-baskets',
      statements: ({ key }) => [
        `create table basket_baskets (
          id ${key} primary key,
          status text not null,
          client ${key},
          customer_id ${key},
          coupon_code text,
          shown_discounts text not null,
          held_since bigint,
          held_until bigint,
          changed_at bigint not null
        )`,
        `create index basket_baskets_client on basket_baskets (client, held_until)
          where client is not null`,
        `create table basket_lines (
          basket_id ${key} not null references basket_baskets (id) on delete cascade,
          variant_id ${key} not null,
          position integer not null,
          quantity integer not null check (quantity > 0),
          held_until bigint,
          primary key (basket_id, variant_id)
        )`,
        `create index basket_lines_held on basket_lines (variant_id, held_until, quantity, basket_id)
          where held_until is not null`,
      ],
    },
  ],
};
