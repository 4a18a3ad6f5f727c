import type { Database } from '@mortise/database';
import { oneService, type Clock, type Service } from '@mortise/modules';
import { checked, inOrder, type PageLink, type ShopPage } from './page.js';

/** How long another server's change may take to reach this one's links. */
const FRESH_MS = 10_000;

/** The lock that the admin's form and the API take. */
export const PAGES_LOCK = 'pages';

export interface PageStore {
  /** Drafts too. */
  all(): Promise<ShopPage[]>;
  find(handle: string): Promise<ShopPage | undefined>;
  /** Of the published pages. */
  links(): Promise<PageLink[]>;
  /** The same, up to ten seconds old, so that a link on every page costs no query on every page. */
  recentLinks(): Promise<PageLink[]>;
  save(page: ShopPage): Promise<ShopPage>;
  remove(handle: string): Promise<void>;
}

export const PageStore: Service<PageStore, 'one'> = oneService('PageStore');

interface Row {
  handle: string;
  title: string;
  text: string;
  published: number;
  in_footer: number;
  with_order: number;
}

export function createPageStore({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): PageStore {
  const tables = database.tables<{ pages_pages: Row }>();
  const pages = tables.selectFrom('pages_pages');
  let kept: { readonly until: number; readonly links: Promise<PageLink[]> } | undefined;
  // A change is seen only once its transaction commits, so nothing is kept for a while after one.
  let changingUntil = 0;

  async function links(): Promise<PageLink[]> {
    const columns = ['handle', 'title', 'in_footer', 'with_order'] as const;
    return inOrder((await pages.select(columns).where('published', '=', 1).execute()).map(linkOf));
  }

  function forget(): void {
    kept = undefined;
    changingUntil = clock.now().getTime() + FRESH_MS;
  }

  return {
    links,
    all: async () => inOrder((await pages.selectAll().execute()).map(pageOf)),

    async find(handle) {
      const row = await pages.selectAll().where('handle', '=', handle).executeTakeFirst();
      return row && pageOf(row);
    },

    recentLinks() {
      const now = clock.now().getTime();
      if (now < changingUntil) return links();
      if (!kept || kept.until <= now) kept = { until: now + FRESH_MS, links: links() };
      return kept.links.catch((error: unknown) => {
        kept = undefined;
        throw error;
      });
    },

    async save(given) {
      const page = checked(given);
      const row = {
        handle: page.handle,
        title: page.title,
        text: page.text,
        published: Number(page.published),
        in_footer: Number(page.inFooter),
        with_order: Number(page.withOrder),
      };
      await tables
        .insertInto('pages_pages')
        .values(row)
        .onConflict((conflict) => conflict.column('handle').doUpdateSet(row))
        .execute();
      forget();
      return page;
    },

    async remove(handle) {
      await tables.deleteFrom('pages_pages').where('handle', '=', handle).execute();
      forget();
    },
  };
}

function linkOf({ handle, title, ...row }: Omit<Row, 'text' | 'published'>): PageLink {
  return { handle, title, inFooter: row.in_footer === 1, withOrder: row.with_order === 1 };
}

function pageOf(row: Row): ShopPage {
  return { ...linkOf(row), text: row.text, published: row.published === 1 };
}
