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
          lines text not null,
          held_since bigint,
          held_until bigint,
          changed_at bigint not null
        )`,
        `create index basket_baskets_client on basket_baskets (client, held_until)
          where client is not null`,
        `create index basket_baskets_changed on basket_baskets (changed_at)`,
        `create table basket_holds (
          basket_id ${key} not null references basket_baskets (id) on delete cascade,
          variant_id ${key} not null,
          quantity integer not null check (quantity > 0),
          held_until bigint not null,
          primary key (basket_id, variant_id)
        )`,
        `create index basket_holds_variant on basket_holds (variant_id, held_until, quantity, basket_id)`,
      ],
    },
    {
      name: '0002-sessions',
      statements: () => [
        `alter table basket_baskets add column session_id text`,
        `update basket_baskets set session_id = '' where customer_id is not null`,
      ],
    },
    {
      name: '0003-kept-baskets',
      statements: ({ key }) => [
        `alter table basket_baskets add column kept_for ${key}`,
        `create index basket_baskets_kept on basket_baskets (kept_for) where kept_for is not null`,
        `alter table basket_baskets add column typed text`,
        `alter table basket_baskets add column typed_email text`,
      ],
    },
    {
      name: '0004-markets',
      statements: () => [
        `alter table basket_baskets add column market text`,
        `alter table basket_baskets add column locale text`,
      ],
    },
    {
      name: '0005-shown-currency',
      statements: () => [`alter table basket_baskets add column shown_currency text`],
    },
  ],
};
