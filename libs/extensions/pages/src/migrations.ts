import type { Schema } from '@mortise/database';

export const pagesSchema: Schema = {
  owner: 'pages',
  migrations: [
    {
      name: '0001-pages',
      statements: ({ key }) => [
        `create table pages_pages (
          handle ${key} primary key,
          title text not null,
          text text not null,
          published integer not null,
          in_footer integer not null,
          with_order integer not null
        )`,
      ],
    },
    {
      name: '0002-translations',
      statements: ({ key }) => [
        `create table pages_translations (
          handle ${key} not null,
          language ${key} not null,
          title text not null,
          text text not null,
          primary key (handle, language)
        )`,
      ],
    },
  ],
};
