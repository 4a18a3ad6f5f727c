import type { Schema } from '@mortise/database';

const sqliteSearch = [
  // The words arrive folded and split, so the tokeniser has only spaces to find.
  `create virtual table catalog_search using fts5 (words, content = catalog_products,
    content_rowid = sequence, tokenize = ascii, detail = none, columnsize = 0)`,
  `create trigger catalog_search_insert after insert on catalog_products begin
    insert into catalog_search (rowid, words) values (new.sequence, new.words);
  end`,
  `create trigger catalog_search_update after update of words on catalog_products
  when old.words <> new.words begin
    insert into catalog_search (catalog_search, rowid, words) values ('delete', old.sequence, old.words);
    insert into catalog_search (rowid, words) values (new.sequence, new.words);
  end`,
  `create trigger catalog_search_delete after delete on catalog_products begin
    insert into catalog_search (catalog_search, rowid, words) values ('delete', old.sequence, old.words);
  end`,
];

const postgresSearch = [
  `create index catalog_products_search on catalog_products
    using gin (array_to_tsvector(string_to_array(words, ' ')))`,
];

/** The catalogue's tables. */
export const catalogSchema: Schema = {
  owner: 'catalog',
  migrations: [
    {
      name: '0001-products',
      statements: ({ key, serial }, dialect) => [
        `create table catalog_products (
          sequence ${serial},
          handle ${key} not null unique,
          status text not null,
          sort_name ${key} not null,
          sort_price bigint not null,
          reprice_on ${key},
          summary text not null,
          details text not null,
          words text not null
        )`,
        `create index catalog_products_handle on catalog_products (status, handle)`,
        `create index catalog_products_name on catalog_products (status, sort_name, handle)`,
        `create index catalog_products_price on catalog_products (status, sort_price, handle)`,
        `create index catalog_products_reprice on catalog_products (reprice_on)
          where reprice_on is not null`,
        `create table catalog_variants (
          id ${key} primary key,
          product bigint not null,
          position integer not null,
          sku ${key},
          details text not null
        )`,
        `create index catalog_variants_product on catalog_variants (product, position)`,
        `create index catalog_variants_sku on catalog_variants (sku) where sku is not null`,
        `create table catalog_facets (
          product bigint not null,
          name ${key} not null,
          value ${key} not null,
          number double precision,
          primary key (product, name, value)
        )`,
        `create index catalog_facets_value on catalog_facets (name, value, product)`,
        `create table catalog_former_handles (handle ${key} primary key, product bigint not null)`,
        `create table catalog_revision (id integer primary key, revision text not null)`,
        `create table catalog_categories (path ${key} primary key, name text not null)`,
        `create table catalog_attributes (key ${key} primary key, definition text not null)`,
        ...(dialect === 'sqlite' ? sqliteSearch : postgresSearch),
      ],
    },
    {
      name: '0002-search',
      statements: ({ key }) => [
        `alter table catalog_products add column ranked_words text not null default ''`,
        `alter table catalog_facets add column shown_name text not null default ''`,
        `alter table catalog_facets add column shown_value text not null default ''`,
        `create table catalog_words (word ${key} primary key, backwards ${key} not null)`,
        `create index catalog_words_backwards on catalog_words (backwards)`,
        // The catalogue derives these rows again when it opens.
        `update catalog_products set reprice_on = ''`,
      ],
    },
    {
      name: '0003-former-names',
      statements: ({ key, serial }) => [
        `create table catalog_names (
          kind ${key} not null,
          name ${key} not null,
          product bigint not null,
          primary key (kind, name, product)
        )`,
        `create index catalog_names_product on catalog_names (product) where kind <> 'sku'`,
        `create index catalog_former_handles_product on catalog_former_handles (product)`,
        `create table catalog_former_variants (
          sequence ${serial},
          product bigint not null,
          details text not null
        )`,
        `create index catalog_former_variants_product on catalog_former_variants (product)`,
        `create table catalog_former_categories (path ${key} not null, name text not null)`,
        // The catalogue notes the present names when it opens.
        `update catalog_products set reprice_on = ''`,
      ],
    },
    {
      name: '0004-audiences',
      statements: ({ key }) => [
        `create table catalog_market_prices (
          product bigint not null,
          market ${key} not null,
          price bigint not null,
          primary key (product, market)
        )`,
        `create index catalog_market_prices_price on catalog_market_prices (market, price, product)`,
        `create table catalog_sort_names (
          product bigint not null,
          language ${key} not null,
          name ${key} not null,
          primary key (product, language)
        )`,
        `create table catalog_audiences (name ${key} primary key)`,
      ],
    },
  ],
};
