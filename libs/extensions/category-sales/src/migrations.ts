import type { Schema } from '@mortise/database';

export const categorySalesSchema: Schema = {
  owner: 'category-sales',
  migrations: [
    {
      name: '0001-sales',
      statements: ({ key }) => [
        `create table category_sales_sales (
          id ${key} primary key,
          category ${key} not null,
          percent_off double precision not null,
          first_day ${key} not null,
          last_day ${key},
          ending integer not null,
          swept_at bigint
        )`,
        `create table category_sales_variants (
          sale ${key} not null references category_sales_sales (id),
          variant ${key} not null,
          primary key (sale, variant)
        )`,
      ],
    },
  ],
};
