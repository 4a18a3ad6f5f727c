import type { Schema } from '@mortise/database';

/** The table of tax rates. */
export const taxSchema: Schema = {
  owner: 'tax',
  migrations: [
    {
      name: '0001-rates',
      statements: ({ key }) => [
        `create table tax_rates (
          id ${key} primary key,
          country ${key} not null,
          region ${key} not null,
          tax_class ${key} not null,
          parts_per_million integer not null,
          unique (country, region, tax_class)
        )`,
      ],
    },
    {
      name: '0002-names-and-second-tax',
      statements: () => [
        `alter table tax_rates add column name text not null default ''`,
        `alter table tax_rates add column second_name text not null default ''`,
        `alter table tax_rates add column second_parts_per_million integer not null default 0`,
      ],
    },
  ],
};
