import { MortiseError } from '@mortise/modules';
import { languageTag, type Table, type View } from '@mortise/web-kit';
import type { PageStore } from './page-store.js';
import { blankPage, invalidPage, type PageTranslation, type ShopPage } from './page.js';

const HEADER = [
  'Handle',
  'Language',
  'Title',
  'Text',
  'Published',
  'In footer',
  'With order',
] as const;
const FLAGS = new Map([
  ['yes', true],
  ['true', true],
  ['1', true],
  ['no', false],
  ['false', false],
  ['0', false],
]);

/** A row's cell in a column, unless it is empty. */
type Cells = (column: (typeof HEADER)[number]) => string | undefined;

/** Each page followed by its translations, as CSV. */
export function fileOf(
  pages: readonly ShopPage[],
  translationsOf: (handle: string) => readonly PageTranslation[],
): string {
  const rows = pages.flatMap(({ handle, title, text, published, inFooter, withOrder }) => [
    [handle, '', title, text, ...[published, inFooter, withOrder].map((is) => (is ? 'yes' : 'no'))],
    ...translationsOf(handle).map((one) => [handle, one.language, one.title, one.text, '', '', '']),
  ]);
  // The mark at the start tells a spreadsheet that this is UTF-8.
  return `\uFEFF${[HEADER, ...rows].map((row) => `${row.map(cellOf).join()}\n`).join('')}`;
}

/** Text that a spreadsheet would run as a formula gets an apostrophe, which an import takes off again. */
function cellOf(text: string): string {
  const safe = text.replace(/^(?='*\s*[=+\-@])/, "'");
  return /[",;\s]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function isHeader(cells: readonly string[]): boolean {
  const has = (column: string): boolean => indexOf(column, cells) >= 0;
  return has('Handle') && (has('Title') || has('Text'));
}

function indexOf(column: string, header: readonly string[]): number {
  return header.findIndex((cell) => cell.trim().toLowerCase() === column.toLowerCase());
}

/** Stores a file's rows, and throws at the first bad one. Call it in a transaction, so that nothing then stays. */
export async function importRows(
  store: PageStore,
  { header, rows }: Table,
  { t, explain }: View,
): Promise<void> {
  const read = rows.map(({ number, cells }) => {
    const cell: Cells = (column) =>
      cells[indexOf(column, header)]?.trim().replace(/^'(?='*\s*[=+\-@])/, '') || undefined;
    return { number, cell };
  });
  // A translation may stand above its page.
  const rankOf = (cell: Cells): number => Number(cell('Language') !== undefined);
  const done = new Set<string>();
  for (const { number, cell } of read.sort((a, b) => rankOf(a.cell) - rankOf(b.cell))) {
    try {
      await importRow(store, cell, done);
    } catch (error) {
      if (!MortiseError.is(error) || !['invalid', 'not-found'].includes(error.kind)) throw error;
      const fault = explain({ code: error.code, detail: error.message });
      throw new MortiseError(
        'invalid',
        'invalid-page',
        t('Row {number}: {fault} Nothing was imported.', { number, fault }),
      );
    }
  }
}

async function importRow(store: PageStore, cell: Cells, done: Set<string>): Promise<void> {
  const [handle = '', given] = [cell('Handle'), cell('Language')];
  const language = given && languageTag(given);
  const key = `${handle} ${language ?? ''}`;
  if (done.has(key)) throw invalidPage('handle', 'An earlier row has the same page and language.');
  done.add(key);
  if (language) {
    await store.translate(handle, language, { title: cell('Title'), text: cell('Text') });
    return;
  }
  const page = (await store.find(handle)) ?? blankPage(handle);
  await store.save({
    handle,
    title: cell('Title') ?? page.title,
    text: cell('Text') ?? page.text,
    published: flagOf(cell('Published')) ?? page.published,
    inFooter: flagOf(cell('In footer')) ?? page.inFooter,
    withOrder: flagOf(cell('With order')) ?? page.withOrder,
  });
}

function flagOf(cell: string | undefined): boolean | undefined {
  if (cell === undefined || FLAGS.has(cell.toLowerCase()))
    return FLAGS.get(cell?.toLowerCase() ?? '');
  throw invalidPage(
    'published',
    'Write yes or no in the columns Published, In footer and With order.',
  );
}
