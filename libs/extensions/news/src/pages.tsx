import type { Database } from '@mortise/database';
import type { Events } from '@mortise/events';
import { MortiseError } from '@mortise/modules';
import { Pager, thumbnailOf, withQuery, type Pages, type View } from '@mortise/web-core';
import type { VNode } from 'preact';
import type { News } from './news.js';
import { PostShowing } from './post-showing.js';
import type { Post } from './post.js';
import type { NewsSettings } from './settings.js';

const [ON_HOME, IN_SITEMAP] = [3, 10_000];

interface PagesNeeds {
  readonly news: News;
  readonly database: Database;
  readonly events: Events;
  readonly settings: NewsSettings;
}

const wholeNumber = (text: string): number => (/^\d{1,9}$/.test(text) ? Number(text) : 0);

export function createPages({ news, database, events, settings: { pageSize } }: PagesNeeds): Pages {
  return {
    paths: async () => ['/news', ...(await news.latest(IN_SITEMAP)).map(({ id }) => `/news/${id}`)],

    register(site) {
      site.page('/news', async ({ query, view: { t } }) => {
        const offset = wholeNumber(query.text('cursor'));
        const posts = await news.latest(pageSize + 1, offset);
        return {
          title: t('News'),
          canonical: withQuery('/news', { cursor: offset > 0 ? String(offset) : null }),
          body: (
            <>
              <h1>{t('News')}</h1>
              {posts.length === 0 && <p class="empty">{t('There is no news yet.')}</p>}
              <Teasers posts={posts.slice(0, pageSize)} />
              <Pager nextCursor={posts.length > pageSize ? String(offset + pageSize) : null} />
            </>
          ),
        };
      });

      site.page('/news/:id', async ({ params }) => {
        const post = await news.published(wholeNumber(params.text('id')));
        if (!post)
          throw new MortiseError('not-found', 'record-not-found', 'There is no such post.');
        const { id, title, text, picture } = post;
        await database.transaction(() => events.publish(PostShowing, { id, title }));
        return {
          title,
          canonical: `/news/${id}`,
          body: (
            <article class="article">
              <h1>{title}</h1>
              <Byline post={post} />
              {picture && <img src={picture} alt="" />}
              {text.split(/\n\s*\n/).map((paragraph) => (
                <p>{paragraph}</p>
              ))}
            </article>
          ),
        };
      });
    },
  };
}

export async function latestPosts(
  { news }: Pick<PagesNeeds, 'news'>,
  _props: object,
  { t }: View,
): Promise<VNode | null> {
  const posts = await news.latest(ON_HOME);
  return posts.length === 0 ? null : (
    <section>
      <h2>{t('News')}</h2>
      <Teasers posts={posts} />
    </section>
  );
}

function Teasers({ posts }: { readonly posts: readonly Post[] }): VNode {
  return (
    <ul class="cards wide">
      {posts.map((post) => (
        <li>
          <a href={`/news/${post.id}`}>
            {post.picture && (
              <span class="picture">
                <img src={thumbnailOf(post.picture)} alt="" loading="lazy" />
              </span>
            )}
            <span class="name">{post.title}</span>
          </a>
          <Byline post={post} />
        </li>
      ))}
    </ul>
  );
}

function Byline(
  { post: { publishedOn, author } }: { readonly post: Post },
  { t, day }: View,
): VNode {
  return (
    <p class="muted">
      {author ? t('{day}, by {author}', { day: day(publishedOn), author }) : day(publishedOn)}
    </p>
  );
}
