import type { Schema } from '@mortise/database';

/** Payment's tables. */
export const paymentSchema: Schema = {
  owner: 'payment',
  migrations: [
    {
      name: '0001-payments',
      statements: ({ key, serial }) => [
        `create table payment_attempts (
          id ${key} primary key,
          order_id ${key} not null unique,
          method text not null,
          request text not null,
          state text not null,
          reference text,
          outcome text,
          leased_until bigint not null,
          check_at bigint
        )`,
        `create index payment_attempts_check on payment_attempts (check_at)
          where check_at is not null`,
        `create table payment_receipts (
          sequence ${serial},
          order_id ${key} not null,
          amount bigint not null,
          currency text not null,
          at bigint not null
        )`,
        `create index payment_receipts_order on payment_receipts (order_id)`,
        `create table payment_refunds (
          sequence ${serial},
          id ${key} not null unique,
          order_id ${key} not null,
          amount bigint not null check (amount >= 0),
          currency text not null,
          state text not null,
          cause text not null,
          by_hand integer not null default 0,
          pending_reports integer not null default 0,
          terms text not null,
          reference text,
          failure text,
          requested_at bigint not null,
          check_at bigint
        )`,
        `create index payment_refunds_order on payment_refunds (order_id)`,
        `create index payment_refunds_check on payment_refunds (check_at) where check_at is not null`,
      ],
    },
    {
      name: '0002-disputes',
      statements: ({ key, serial }) => [
        `create table payment_disputes (
          sequence ${serial},
          id ${key} not null unique,
          order_id ${key} not null,
          reference text,
          status text not null,
          amount bigint not null,
          currency text not null,
          inquiry integer not null,
          reason text,
          respond_by bigint,
          as_of bigint,
          opened_at bigint not null,
          closed_at bigint,
          trail text not null
        )`,
        `create unique index payment_disputes_order on payment_disputes (order_id, reference)`,
        `alter table payment_attempts add column disputed integer not null default 0`,
        `alter table payment_refunds add column told_apart integer not null default 0`,
      ],
    },
    {
      name: '0003-sent-back',
      statements: () => [
        `alter table payment_attempts add column times_sent_back integer not null default 0`,
      ],
    },
    {
      name: '0004-input-labels',
      statements: () => [`alter table payment_attempts add column input_labels text`],
    },
    {
      name: '0005-parts',
      statements: ({ key, serial }) => [
        `create table payment_parts (
          sequence ${serial},
          id ${key} not null unique,
          order_id ${key} not null,
          method text not null,
          account text not null,
          label text not null,
          amount bigint not null check (amount > 0),
          currency text not null,
          taken_at bigint not null,
          released integer not null default 0
        )`,
        `create index payment_parts_order on payment_parts (order_id)`,
        `alter table payment_refunds add column shares text`,
        `alter table payment_refunds add column split_from text`,
      ],
    },
    {
      name: '0006-refund-success',
      statements: () => [`alter table payment_refunds add column succeeded_at bigint`],
    },
  ],
};
