import type { Schema } from '@mortise/database';

export const translatedContentSchema: Schema = {
  owner: 'translated-content',
  migrations: [
    {
      name: '0001-texts',
      statements: ({ key }) => [
        `create table translated_content_languages (
          language ${key} primary key,
          glossary_revision text not null
        )`,
        `create table translated_content_products (
          handle ${key} not null,
          language ${key} not null,
          name text not null,
          description_html text not null,
          description_source text not null,
          primary key (handle, language)
        )`,
        `create index translated_content_products_by_language
          on translated_content_products (language)`,
        `create table translated_content_glossary (
          language ${key} not null,
          kind ${key} not null,
          original ${key} not null,
          text text not null,
          primary key (language, kind, original)
        )`,
      ],
    },
  ],
};
