import type { Database } from '@mortise/database';
import { MortiseError, dayOf, oneService, type Clock, type Service } from '@mortise/modules';
import type { Generated } from 'kysely';
import { postOf, type Post, type PostInput } from './post.js';

/** The shop's posts. Lists are newest first. */
export interface News {
  /** Includes posts whose day has not come. */
  all(): Promise<readonly Post[]>;
  latest(limit: number, offset?: number): Promise<readonly Post[]>;
  /** The post, if its day has come. */
  published(id: number): Promise<Post | undefined>;
  /** Creates a post, or replaces the one with this id. */
  save(input: PostInput, id?: number): Promise<Post>;
  remove(id: number): Promise<void>;
}

/** The service through which modules read and write posts. */
export const News: Service<News, 'one'> = oneService('News');

interface Tables {
  news_posts: Omit<Post, 'id' | 'publishedOn'> & { id: Generated<number>; published_on: string };
}

const columns = [
  'id',
  'title',
  'author',
  'text',
  'picture',
  'published_on as publishedOn',
] as const;

export function createNews({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): News {
  const tables = database.tables<Tables>();
  const all = tables
    .selectFrom('news_posts')
    .select(columns)
    .orderBy('published_on', 'desc')
    .orderBy('id', 'desc');
  const due = (): typeof all => all.where('published_on', '<=', dayOf(clock));
  return {
    all: () => all.execute(),
    latest: (limit, offset = 0) => due().limit(limit).offset(offset).execute(),
    published: (id) => due().where('id', '=', id).executeTakeFirst(),

    async save(input, id) {
      const { publishedOn, ...post } = postOf(input, dayOf(clock));
      const row = { ...post, published_on: publishedOn };
      const write =
        id === undefined
          ? tables.insertInto('news_posts').values(row).returning(columns)
          : tables.updateTable('news_posts').set(row).where('id', '=', id).returning(columns);
      const saved = await write.executeTakeFirst();
      if (saved) return saved;
      throw new MortiseError('not-found', 'record-not-found', 'There is no such post.');
    },

    async remove(id) {
      await tables.deleteFrom('news_posts').where('id', '=', id).execute();
    },
  };
}
