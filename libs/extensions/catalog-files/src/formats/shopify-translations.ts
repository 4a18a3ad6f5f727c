import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import { Fault, quoted } from '../findings.js';
import { languageNamed } from '../local/languages.js';
import type { FittingFormat, Surroundings } from '../local/local-format.js';
import { languageToKeep } from '../local/store-views.js';
import { switchedOff } from '../local/unused-columns.js';
import type { Word } from '../local/product-words.js';
import type { Cells } from '../reading/cells.js';
import { columnsNamed } from './headers.js';
import { leftOut } from './row-notes.js';

interface TranslationRow extends Word {
  readonly original: string;
}

const names = {
  type: ['Type'],
  id: ['Identification'],
  field: ['Field'],
  locale: ['Locale'],
  market: ['Market'],
  status: ['Status'],
  original: ['Default content'],
  text: ['Translated content'],
};

/** By the type of the row and its field. A product's handle is not translated, but says which product is meant. */
const fields: Readonly<Record<string, string>> = {
  'product title': 'name',
  'product body_html': 'description',
  'product handle': 'handle',
  'product_option name': 'term',
  'product_option_value name': 'term',
  'product_variant option1': 'term',
  'product_variant option2': 'term',
  'product_variant option3': 'term',
  'collection title': 'category',
};

function readRow(cells: Cells, { shop }: Surroundings): TranslationRow | undefined {
  const { row } = cells;
  const kind = `${cells.raw('type')} ${cells.raw('field')}`.toLowerCase();
  const field = Object.hasOwn(fields, kind) ? fields[kind] : undefined;
  const [text = '', original = ''] = ['text', 'original'].map((column) =>
    field === 'description' ? cells.text(column) : cells.line(column),
  );
  const tag = languageNamed(cells.raw('locale'));
  const language = tag && languageToKeep(tag, shop);
  const why =
    field === undefined
      ? `being of the type ${quoted(cells.raw('type'))}, or of a field that is not translated here`
      : cells.raw('market') !== ''
        ? 'being meant for one market only'
        : language === undefined
          ? "being in no language, or in the catalogue's own"
          : undefined;
  if (why !== undefined && text !== '') cells.warning(leftOut({ row, name: null }, 'type', why));
  if (field === undefined) return undefined;
  // A description is long, and its original is not needed.
  const known = field === 'description' ? '' : original;
  return { row, field, original: known, language: language ?? '', text: why ? '' : text };
}

function translationsIn(surroundings?: Surroundings): CatalogFormat<TranslationRow> {
  return {
    name: 'Shopify translations',
    fields: Object.keys(names),
    columnOf: columnsNamed(names),
    recognises: (columns) =>
      ['type', 'id', 'field', 'locale', 'original', 'text'].every((key) => columns.has(key)),

    readRow(cells) {
      if (!surroundings?.shop.languages)
        throw new Fault('module-off', switchedOff('language', 'this file cannot be imported'));
      const row = readRow(cells, surroundings);
      return row && { keys: [`${cells.raw('type')} ${cells.raw('id')}`.toLowerCase()], row };
    },

    productsOf(rows, notes): FileProduct[] {
      const translated = rows.filter(({ text }) => text !== '');
      for (const word of translated) {
        if (word.field === 'term') surroundings?.words.addTerm(word, notes);
        if (word.field === 'category') surroundings?.words.addCategoryNamed(word);
      }
      const local = translated
        .filter(({ field }) => field === 'name' || field === 'description')
        .map(({ row, language, field, text }) => ({ row, texts: [{ language, field, text }] }));
      const [{ row } = { row: 0 }] = local;
      if (local.length === 0) return [];
      const [handle, name] = ['handle', 'name'].map(
        (key) => rows.find(({ field, original }) => field === key && original)?.original,
      );
      const why = 'matching no product in the shop (import the products first)';
      const leftOutIfNew = [leftOut({ row, name: name ?? handle }, 'id', why)];
      const draft = handle !== undefined ? { handle } : name !== undefined ? { name } : {};
      return [{ row, draft, variants: [], local, onlyStock: true, leftOutIfNew }];
    },
  };
}

/** Shopify's export of translations. Its ids are in no other file, so a product is known by its handle or its title. */
export const shopifyTranslations: FittingFormat<TranslationRow> = {
  ...translationsIn(),
  fittedTo: translationsIn,
};
