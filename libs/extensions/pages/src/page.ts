import { MortiseError } from '@mortise/modules';

const LONGEST_TEXT = 200_000;

/** Where a page is linked, once it is published. */
export interface PageLink {
  readonly handle: string;
  readonly title: string;
  readonly inFooter: boolean;
  /** Whether it is linked at checkout and in the confirmation mail. */
  readonly withOrder: boolean;
}

export interface ShopPage extends PageLink {
  /** Markdown. */
  readonly text: string;
  readonly published: boolean;
}

/** A page's words in another language. An empty one falls back. */
export interface PageTranslation {
  readonly handle: string;
  readonly language: string;
  readonly title: string;
  readonly text: string;
}

/** The pages that most shops need, as empty drafts. Their titles are translated when they are shown. */
export const places: readonly ShopPage[] = [
  { handle: 'imprint', title: 'Imprint', withOrder: false },
  { handle: 'terms', title: 'Terms and conditions', withOrder: true },
  { handle: 'privacy', title: 'Privacy policy', withOrder: true },
  { handle: 'withdrawal', title: 'Right of withdrawal', withOrder: true },
].map((place) => ({ ...place, text: '', published: false, inFooter: true }));

export function pathOf({ handle }: Pick<PageLink, 'handle'>): string {
  return `/pages/${handle}`;
}

/** The places come first, in their own order, and the other pages by title. */
export function inOrder<Page extends PageLink>(pages: readonly Page[]): Page[] {
  const rankOf = (page: Page): number =>
    places.findIndex(({ handle }) => handle === page.handle) + 1 || places.length + 1;
  return pages.toSorted((a, b) => rankOf(a) - rankOf(b) || a.title.localeCompare(b.title));
}

/** Empty if the title has no Latin letter or digit. */
export function handleFor(title: string): string {
  const plain = title.toLowerCase().replaceAll('ß', 'ss').normalize('NFKD').replace(/\p{M}/gu, '');
  return (plain.slice(0, 80).match(/[a-z\d]+/g) ?? []).join('-');
}

/** The page as it is stored, or else it throws `invalid-page`. */
export function checked(given: ShopPage): ShopPage {
  const page = { ...given, title: given.title.trim(), text: given.text.trim() };
  requireTitle(page.title);
  if (page.handle.length > 80 || !/^[a-z\d]+(-[a-z\d]+)*$/.test(page.handle))
    throw invalidPage(
      'handle',
      'Use up to 80 small letters, digits and hyphens, such as about-us.',
    );
  requireText(page.text);
  if (page.published && page.text === '')
    throw invalidPage('text', 'Write the text before you publish the page.');
  return page;
}

/** The translation as it is stored, or else it throws `invalid-page`. */
export function checkedTranslation(given: PageTranslation): PageTranslation {
  const translation = { ...given, title: given.title.trim(), text: given.text.trim() };
  if (translation.title !== '') requireTitle(translation.title);
  requireText(translation.text);
  return translation;
}

function requireTitle(title: string): void {
  if (!/^\P{Cc}{1,200}$/u.test(title))
    throw invalidPage('title', 'A title is one line of 1 to 200 characters.');
}

function requireText(text: string): void {
  if (text.length > LONGEST_TEXT)
    throw invalidPage('text', 'A page has at most 200,000 characters.');
}

/** A page as it is before anything is said of it. */
export function blankPage(handle: string): ShopPage {
  const withOrder = places.find((place) => place.handle === handle)?.withOrder ?? false;
  return { handle, title: '', text: '', published: false, inFooter: true, withOrder };
}

export function invalidPage(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-page', message, { fields: { [field]: message } });
}

export function noSuchPage(): MortiseError {
  return new MortiseError('not-found', 'record-not-found', 'There is no page at this address.');
}
