import type { Schema } from '@mortise/database';

/** The sales' tables. */
export const saleSchema: Schema = {
  owner: 'sale',
  migrations: [
    {
      name: '0001-sales',
      statements: ({ key, serial }) => [
        `create table sale_sales (
          sequence ${serial},
          id ${key} not null unique,
          basket_id ${key} not null,
          customer_id ${key},
          email text not null,
          email_key ${key} not null,
          shipping_address text not null,
          terms text not null,
          currency text not null,
          total bigint not null,
          paid bigint not null,
          refunded bigint not null,
          credited bigint not null,
          units text not null,
          to_ship integer not null,
          to_collect integer not null,
          status text not null,
          cancel_cause text,
          placed_at bigint not null,
          status_at bigint not null
        )`,
        // The last guard against a double submit: only a failed payment frees a basket for another sale.
        `create unique index sale_sales_basket on sale_sales (basket_id)
          where coalesce(cancel_cause, '') <> 'unpaid'`,
        `create index sale_sales_customer on sale_sales (customer_id, sequence)
          where customer_id is not null`,
        `create index sale_sales_email on sale_sales (email_key)`,
        `create index sale_sales_placed on sale_sales (placed_at)`,
        `create table sale_holds (
          sale_id ${key} not null references sale_sales (id),
          variant_id ${key} not null,
          quantity integer not null,
          primary key (sale_id, variant_id)
        )`,
        `create index sale_holds_variant on sale_holds (variant_id)`,
      ],
    },
    {
      name: '0002-money-owed',
      statements: () => [
        `alter table sale_sales add column owed bigint not null default 0`,
        `update sale_sales set owed = paid - refunded where status = 'cancelled' and paid > refunded`,
        `update sale_sales set to_ship = 0 where to_ship = 1 and total > 0 and refunded + credited >= total`,
        `create index sale_sales_owed on sale_sales (sequence) where owed > 0`,
      ],
    },
    {
      name: '0003-details',
      statements: () => [`alter table sale_sales add column details text`],
    },
    {
      name: '0004-search-text',
      statements: () => [
        `alter table sale_sales add column search_text text`,
        `create index sale_sales_unindexed on sale_sales (sequence) where search_text is null`,
      ],
    },
    {
      name: '0005-former-completion',
      statements: () => [`alter table sale_sales add column had_completed_at bigint`],
    },
  ],
};
