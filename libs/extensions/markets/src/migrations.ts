import type { Schema } from '@mortise/database';

export const marketsSchema: Schema = {
  owner: 'markets',
  migrations: [
    {
      name: '0001-markets',
      statements: ({ key }) => [
        `create table markets_markets (
          id ${key} primary key,
          name text not null,
          currency text not null,
          countries text not null,
          locale text,
          host text unique,
          rule text
        )`,
        `create table markets_prices (
          market_id ${key} not null,
          variant_id ${key} not null,
          currency text not null,
          price bigint check (price >= 0),
          compare_at_price bigint check (compare_at_price >= 0),
          primary key (market_id, variant_id)
        )`,
        'create table markets_backlog (id integer primary key, next_cursor text)',
      ],
    },
  ],
};
