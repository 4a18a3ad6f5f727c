import { moveTables, type Schema } from '@mortise/database';
import { paymentSchema } from '@mortise/payment';

/** Checkout's tables. It has handed its first three to payment, whose schema therefore comes along. */
export const checkoutSchema: Schema = {
  owner: 'checkout',
  migrations: [
    {
      name: '0001-attempts',
      statements: ({ key, serial }) => [
        `create table checkout_attempts (
          id ${key} primary key,
          sale_id ${key} not null unique,
          method text not null,
          request text not null,
          state text not null,
          reference text,
          outcome text,
          leased_until bigint not null,
          check_at bigint
        )`,
        `create index checkout_attempts_check on checkout_attempts (check_at)
          where check_at is not null`,
        `create table checkout_receipts (
          sequence ${serial},
          sale_id ${key} not null,
          amount bigint not null,
          currency text not null,
          at bigint not null
        )`,
        `create index checkout_receipts_sale on checkout_receipts (sale_id)`,
        `create table checkout_refunds (
          sequence ${serial},
          id ${key} not null unique,
          sale_id ${key} not null,
          amount bigint not null check (amount >= 0),
          currency text not null,
          state text not null,
          cause text not null,
          terms text not null,
          reference text,
          failure text,
          requested_at bigint not null,
          check_at bigint
        )`,
        `create index checkout_refunds_sale on checkout_refunds (sale_id)`,
        `create index checkout_refunds_check on checkout_refunds (check_at) where check_at is not null`,
      ],
    },
    {
      name: '0002-unbooked-refunds',
      statements: ({ key }) => [
        `create table checkout_unbooked (sale_id ${key} primary key)`,
        `insert into checkout_unbooked select distinct sale_id from checkout_refunds`,
      ],
    },
    moveTables('0003-move-to-payment', {
      from: 'checkout',
      to: paymentSchema,
      tables: [
        {
          name: 'attempts',
          columns: 'id sale_id method request state reference outcome leased_until check_at'.split(
            ' ',
          ),
          renamed: { sale_id: 'order_id' },
        },
        {
          name: 'receipts',
          columns: 'sale_id amount currency at'.split(' '),
          renamed: { sale_id: 'order_id' },
          serial: 'sequence',
        },
        {
          name: 'refunds',
          columns:
            'id sale_id amount currency state cause terms reference failure requested_at check_at'.split(
              ' ',
            ),
          renamed: { sale_id: 'order_id' },
          serial: 'sequence',
        },
      ],
    }),
    {
      name: '0004-set-offs',
      statements: ({ key }) => [
        `create table checkout_set_offs (sale_id ${key} primary key, amount bigint not null)`,
      ],
    },
    {
      name: '0005-applied-funds',
      statements: ({ key, serial }) => [
        `create table checkout_applied_funds (
          sequence ${serial},
          basket_id ${key} not null,
          customer_id ${key} not null,
          method text not null,
          account text not null,
          label text not null,
          applied_at bigint not null
        )`,
        `create index checkout_applied_funds_basket on checkout_applied_funds (basket_id)`,
      ],
    },
    {
      name: '0006-keys',
      statements: ({ key }) => [
        `create table checkout_keys (
          id ${key} primary key,
          sale_id ${key} not null,
          answered integer not null,
          at bigint not null
        )`,
        `create index checkout_keys_at on checkout_keys (at)`,
      ],
    },
    {
      name: '0007-applied-currency',
      statements: () => [`alter table checkout_applied_funds add column currency text`],
    },
  ],
};
