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
  if (!/^\P{Cc}{1,200}$/u.test(page.title))
    throw invalidPage('title', 'A title is one line of 1 to 200 characters.');
  if (page.handle.length > 80 || !/^[a-z\d]+(-[a-z\d]+)*$/.test(page.handle))
    throw invalidPage(
      'handle',
      'Use up to 80 small letters, digits and hyphens, such as about-us.',
    );
  if (page.text.length > LONGEST_TEXT)
    throw invalidPage('text', 'A page has at most 200,000 characters.');
  if (page.published && page.text === '')
    throw invalidPage('text', 'Write the text before you publish the page.');
  return page;
}

export function invalidPage(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-page', message, { fields: { [field]: message } });
}

export function noSuchPage(): MortiseError {
  return new MortiseError('not-found', 'record-not-found', 'There is no page at this address.');
}
