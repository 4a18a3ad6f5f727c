import type { Database } from '@mortise/database';
import { oneService, type Clock, type Service } from '@mortise/modules';
import { languageTag } from '@mortise/web-kit';
import { closestFirst, linksIn, pageOf, type LinkRow, type Row } from './page-rows.js';
import {
  checked,
  checkedTranslation,
  inOrder,
  noSuchPage,
  type PageLink,
  type PageTranslation,
  type ShopPage,
} from './page.js';

/** How long another server's change may take to reach this one's links. */
const FRESH_MS = 10_000;

/** The lock that the admin's form and the API take. */
export const PAGES_LOCK = 'pages';

/** Runs a change with no other between its reads and its writes. */
export function locked<T>(database: Database, work: () => Promise<T>): Promise<T> {
  return database.transaction(() => database.lock(PAGES_LOCK).then(work));
}

/** With a `locale`, words are in the closest language that has them. Writers hold `PAGES_LOCK`. */
export interface PageStore {
  /** Drafts too. */
  all(): Promise<ShopPage[]>;
  find(handle: string, locale?: string): Promise<ShopPage | undefined>;
  /** Of the published pages. */
  links(locale?: string): Promise<PageLink[]>;
  /** The same, up to ten seconds old, so that a link on every page costs no query on every page. */
  recentLinks(locale: string): Promise<PageLink[]>;
  save(page: ShopPage): Promise<ShopPage>;
  /** Its translations go with it. */
  remove(handle: string): Promise<void>;
  /** Of one page, or of all. */
  translations(handle?: string): Promise<PageTranslation[]>;
  /** It is empty if there is none, and it throws if there is no such page. */
  translation(handle: string, language: string): Promise<PageTranslation>;
  /** What is left out stays, and an empty text removes one. */
  translate(handle: string, language: string, change: TranslationChange): Promise<PageTranslation>;
}

interface TranslationChange {
  readonly title?: string | undefined;
  readonly text?: string | undefined;
}

export const PageStore: Service<PageStore, 'one'> = oneService('PageStore');

export function createPageStore({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): PageStore {
  const tables = database.tables<{ pages_pages: Row; pages_translations: PageTranslation }>();
  const pages = tables.selectFrom('pages_pages');
  let kept: { readonly until: number; readonly rows: Promise<LinkRow[]> } | undefined;
  // A change is seen only once its transaction commits, so nothing is kept for a while after one.
  let changingUntil = 0;

  const withTranslations = pages.leftJoin(
    'pages_translations as other',
    'other.handle',
    'pages_pages.handle',
  );
  const linkRows = (): Promise<LinkRow[]> =>
    withTranslations
      .select(['pages_pages.handle', 'pages_pages.title', 'in_footer', 'with_order'])
      .select(['language', 'other.title as translated'])
      .where('published', '=', 1)
      .execute();
  const links = async (locale?: string): Promise<PageLink[]> => linksIn(await linkRows(), locale);

  async function find(handle: string, locale?: string): Promise<ShopPage | undefined> {
    const rows = await withTranslations
      .selectAll('pages_pages')
      .select(['language', 'other.title as otherTitle', 'other.text as otherText'])
      .where('pages_pages.handle', '=', handle)
      .execute();
    if (!rows[0]) return undefined;
    const closest = closestFirst(rows, locale);
    const title = closest.find((row) => row.otherTitle)?.otherTitle ?? rows[0].title;
    const text = closest.find((row) => row.otherText)?.otherText ?? rows[0].text;
    return pageOf({ ...rows[0], title, text });
  }

  function translations(handle?: string): Promise<PageTranslation[]> {
    const all = tables.selectFrom('pages_translations').selectAll().orderBy('language');
    return (handle === undefined ? all : all.where('handle', '=', handle)).execute();
  }

  async function translation(handle: string, given: string): Promise<PageTranslation> {
    const language = languageTag(given);
    if (!(await find(handle))) throw noSuchPage();
    const stored = (await translations(handle)).find((one) => one.language === language);
    return stored ?? { handle, language, title: '', text: '' };
  }

  function forget(): void {
    kept = undefined;
    changingUntil = clock.now().getTime() + FRESH_MS;
  }

  return {
    links,
    find,
    translations,
    translation,
    all: async () => inOrder((await pages.selectAll().execute()).map(pageOf)),

    async recentLinks(locale) {
      const now = clock.now().getTime();
      if (now < changingUntil) return links(locale);
      if (!kept || kept.until <= now) kept = { until: now + FRESH_MS, rows: linkRows() };
      const rows = await kept.rows.catch((error: unknown) => {
        kept = undefined;
        throw error;
      });
      return linksIn(rows, locale);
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
      for (const table of ['pages_pages', 'pages_translations'] as const)
        await tables.deleteFrom(table).where('handle', '=', handle).execute();
      forget();
    },

    async translate(handle, language, change) {
      const before = await translation(handle, language);
      const { title = before.title, text = before.text } = change;
      const after = checkedTranslation({ ...before, title, text });
      await tables
        .deleteFrom('pages_translations')
        .where('handle', '=', handle)
        .where('language', '=', after.language)
        .execute();
      if (after.title || after.text)
        await tables.insertInto('pages_translations').values(after).execute();
      forget();
      return after;
    },
  };
}
