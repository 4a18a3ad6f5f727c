import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import { looksLocal } from '../local/local-columns.js';
import { withEverydayColumns } from './everyday-columns.js';
import { plainSheet } from './plain-sheet.js';
import { present } from './present.js';
import { isRowOfTotals } from './row-notes.js';
import { openEndedIn, shopifyColumnOf } from './shopify-columns.js';

interface LocalRow {
  readonly row: number;
  readonly handle?: string;
  readonly sku?: string;
  readonly optionValues: readonly string[];
}

/** A sheet that only points at products, and gives prices by market, translations or stock by place. */
export const localSheet: CatalogFormat<LocalRow> = {
  name: 'sheet of changes',
  fields: ['handle', 'sku', 'option1Value', 'option2Value', 'option3Value'],
  columnOf: (header) =>
    [shopifyColumnOf(header), plainSheet.columnOf(header)].find((key) =>
      /^(handle|sku|option\d+(Name|Value))$/.test(key ?? ''),
    ),
  recognises: (columns) => columns.has('handle') || columns.has('sku'),

  examine(sample) {
    const { header } = sample;
    const columns = withEverydayColumns(sample, ['sku']);
    const isLocal = (index: number): boolean =>
      columns[index]?.includes(' / ') ?? looksLocal(header[index] ?? '');
    if (![...header.keys()].some(isLocal)) return { columns, evidence: 0 };
    const hasOthers = header.some((cell, index) => cell && !columns[index] && !isLocal(index));
    // Any other format that can read more of the file goes first.
    return { columns, evidence: hasOthers ? 0.5 : header.length + 2 };
  },

  readRow(cells) {
    if (cells.raw('handle') === '' && isRowOfTotals(cells)) return undefined;
    const [handle, sku] = [cells.line('handle'), cells.code('sku') ?? undefined];
    const key = handle ?? sku;
    if (key === undefined) {
      const column = cells.columns.has('handle') ? 'handle' : 'sku';
      const message = 'Every row needs a handle or a SKU.';
      cells.error({ code: 'missing-handle', message, row: cells.row, column });
      return undefined;
    }
    const optionValues = Array.from(
      { length: openEndedIn(cells.columns).options },
      (_, index) => cells.line(`option${index + 1}Value`) ?? '',
    ).filter((value) => !/^(default title)?$/i.test(value));
    return { keys: [key], row: { row: cells.row, optionValues, ...present({ handle, sku }) } };
  },

  productsOf(rows) {
    const productOf = (some: readonly LocalRow[]): FileProduct => ({
      row: some[0]?.row ?? 0,
      draft: present({ handle: some[0]?.handle }),
      onlyStock: true,
      variants: some
        .filter(({ sku, optionValues }) => sku !== undefined || optionValues.length > 0)
        .map(({ row, sku, optionValues }) => ({
          row,
          stock: {},
          draft: { optionValues, ...present({ sku }) },
        })),
    });
    if (rows[0]?.handle !== undefined) return [productOf(rows)];
    return rows.map((row) => ({ ...productOf([row]), sharesSku: rows.length > 1 }));
  },
};
