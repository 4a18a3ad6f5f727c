import { fallbacksOf } from '@mortise/web-kit';
import { inOrder, type PageLink, type ShopPage } from './page.js';

export interface Row {
  handle: string;
  title: string;
  text: string;
  published: number;
  in_footer: number;
  with_order: number;
}

/** A published page, once for each of its translations. */
export interface LinkRow extends Omit<Row, 'text' | 'published'> {
  language: string | null;
  translated: string | null;
}

/** The rows that are in a locale's languages, the closest first. */
export function closestFirst<R extends Pick<LinkRow, 'language'>>(
  rows: readonly R[],
  locale: string | undefined,
): R[] {
  const languages = locale === undefined ? [] : fallbacksOf(locale);
  return languages.flatMap((language) => rows.filter((row) => row.language === language));
}

export function linksIn(rows: readonly LinkRow[], locale: string | undefined): PageLink[] {
  const links = new Map(rows.map((row) => [row.handle, linkOf(row)]));
  for (const { translated, ...row } of closestFirst(rows, locale).reverse())
    if (translated) links.set(row.handle, linkOf({ ...row, title: translated }));
  return inOrder([...links.values()]);
}

function linkOf({ handle, title, ...row }: Omit<Row, 'text' | 'published'>): PageLink {
  return { handle, title, inFooter: row.in_footer === 1, withOrder: row.with_order === 1 };
}

export function pageOf(row: Row): ShopPage {
  return { ...linkOf(row), text: row.text, published: row.published === 1 };
}
