import type { Schema } from '@mortise/database';

export const newsSchema: Schema = {
  owner: 'news',
  migrations: [
    {
      name: '0001-posts',
      statements: ({ key, serial }) => [
        `create table news_posts (
          id ${serial},
          title text not null,
          author text not null,
          text text not null,
          picture text,
          published_on ${key} not null
        )`,
        'create index news_posts_by_day on news_posts (published_on, id)',
      ],
    },
  ],
};
