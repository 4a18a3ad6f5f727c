import type { Schema } from '@mortise/database';

/** The tables of promotions and their uses. */
export const discountsSchema: Schema = {
  owner: 'discounts',
  migrations: [
    {
      name: '0001-promotions',
      statements: ({ key, serial }) => [
        `create table discounts_promotions (
          sequence ${serial},
          id ${key} not null unique,
          code ${key} not null,
          terms text not null
        )`,
        `create index discounts_promotions_code on discounts_promotions (code)`,
        `create table discounts_uses (
          basket_id ${key} not null,
          promotion_id ${key} not null,
          customer_id ${key},
          email_hash ${key},
          kept_until bigint,
          primary key (basket_id, promotion_id)
        )`,
        `create index discounts_uses_promotion on discounts_uses (promotion_id)`,
        `create index discounts_uses_customer on discounts_uses (customer_id)`,
        `create index discounts_uses_email on discounts_uses (email_hash)`,
      ],
    },
    {
      name: '0002-shoppers',
      statements: ({ key }) => [
        `alter table discounts_uses add column email_account_id ${key}`,
        `alter table discounts_uses add column account_email_hash ${key}`,
      ],
    },
  ],
};
