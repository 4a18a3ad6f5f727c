import type { Schema } from '@mortise/database';

/** The catalogue's tables. */
export const catalogSchema: Schema = {
  owner: 'catalog',
  migrations: [
    {
      name: '0001-products',
      statements: ({ key }) => [
        `create table catalog_products (
          handle ${key} primary key,
          name text not null,
          description_html text not null,
          vendor text not null,
          type text not null,
          tags text not null,
          published integer not null,
          option_names text not null,
          images text not null,
          search_text text not null
        )`,
        `create index catalog_products_published on catalog_products (published, handle)`,
        `create table catalog_variants (
          id ${key} primary key,
          handle ${key} not null references catalog_products (handle) on update cascade,
          position integer not null,
          option_values text not null,
          sku text,
          price bigint not null,
          compare_at_price bigint,
          currency text not null,
          weight_grams bigint not null,
          requires_shipping integer not null,
          taxable integer not null,
          barcode text,
          image_url text
        )`,
        `create index catalog_variants_product on catalog_variants (handle, position)`,
      ],
    },
  ],
};
