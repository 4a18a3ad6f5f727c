import type { Schema } from '@mortise/database';

/** The customers' tables. */
export const customerSchema: Schema = {
  owner: 'customer',
  migrations: [
    {
      name: '0001-customers',
      statements: ({ key, serial }) => [
        `create table customer_accounts (
          id ${key} primary key,
          email_key ${key} not null unique,
          search_text text not null,
          password_hash text not null,
          details text not null,
          registered_at bigint not null
        )`,
        `create index customer_accounts_registered on customer_accounts (registered_at, email_key)`,
        `create table customer_tokens (
          hash ${key} primary key,
          customer_id ${key} not null references customer_accounts (id) on delete cascade,
          purpose text not null,
          expires_at bigint not null
        )`,
        `create index customer_tokens_customer on customer_tokens (customer_id)`,
        `create table customer_addresses (
          sequence ${serial},
          id ${key} not null unique,
          customer_id ${key} not null,
          address text not null
        )`,
        `create index customer_addresses_customer on customer_addresses (customer_id)`,
      ],
    },
    {
      name: '0002-verification',
      statements: () => [
        `alter table customer_accounts add column email_verified integer not null default 0`,
        `alter table customer_accounts add column verification_mails integer not null default 0`,
        `alter table customer_accounts add column verification_mailed_at bigint not null default 0`,
        `alter table customer_tokens add column issued_at bigint`,
      ],
    },
  ],
};
