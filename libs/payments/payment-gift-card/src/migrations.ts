import type { Schema } from '@mortise/database';

/** The tables of balances, their ledger, and wrong guesses. */
export const schema: Schema = {
  owner: 'payment-gift-card',
  migrations: [
    {
      name: '0001-accounts',
      statements: ({ key, serial }) => [
        `create table payment_gift_card_accounts (
          id ${key} primary key,
          currency text not null,
          balance bigint not null check (balance >= 0)
        )`,
        `create table payment_gift_card_entries (
          sequence ${serial},
          account_id ${key} not null,
          kind text not null,
          amount bigint not null check (amount <> 0),
          part_id ${key},
          sale_number text,
          note text not null,
          at bigint not null
        )`,
        `create index payment_gift_card_entries_account on payment_gift_card_entries (account_id)`,
        `create table payment_gift_card_cards (
          sequence ${serial},
          id ${key} not null unique,
          code_hash ${key} not null unique,
          last_four ${key} not null,
          expires_on text,
          disabled integer not null,
          note text not null,
          issued_at bigint not null
        )`,
        `create index payment_gift_card_cards_ending on payment_gift_card_cards (last_four)`,
        `create table payment_gift_card_credits (
          id ${key} primary key,
          customer_id ${key}
        )`,
        `create index payment_gift_card_credits_customer on payment_gift_card_credits (customer_id)`,
        `create table payment_gift_card_guesses (
          client ${key} primary key,
          count integer not null,
          until bigint not null
        )`,
      ],
    },
  ],
};
