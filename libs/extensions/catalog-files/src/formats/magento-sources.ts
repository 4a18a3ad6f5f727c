import { DEFAULT_PLACE, MAX_UNITS } from '@mortise/inventory';
import type { FileProduct, StockDraft } from '../catalog-format.js';
import type { Notes } from '../findings.js';
import type { FittingFormat } from '../local/local-format.js';
import type { Localities } from '../local/local-needs.js';
import { countOf } from './everyday-columns.js';
import { resemblance } from './everyday-words.js';
import { columnsNamed } from './headers.js';
import { countsByPlace } from './inventory-places.js';
import { present } from './present.js';
import { leftOut, notOnSale, placeOf, soldOut, type RowPlace } from './row-notes.js';

interface SourceRow extends RowPlace {
  readonly sku: string;
  readonly source: string;
  readonly isInStock: boolean;
  readonly units: number | undefined;
}

const names = {
  source: ['source_code'],
  sku: ['sku'],
  inStock: ['status'],
  quantity: ['quantity', 'qty'],
};

/** Magento's stock, with a row for each SKU at each source. Its `status` is about stock, and not about publishing. */
export const magentoSources: FittingFormat<SourceRow> = {
  name: 'Magento sources',
  fields: Object.keys(names),
  columnOf: columnsNamed(names),
  recognises: (columns) =>
    columns.has('source') &&
    columns.has('sku') &&
    (columns.has('quantity') || columns.has('inStock')),
  // A price that the file means to set would be lost here.
  examine: ({ header, columns }) => ({
    columns,
    evidence: header.some((cell) => resemblance(cell) === 'price') ? 0 : countOf(columns) + 1,
  }),

  readRow(cells) {
    const sku = cells.code('sku');
    if (sku === null) {
      const message = 'Every row needs a SKU.';
      cells.error({ code: 'invalid-product', message, row: cells.row, column: 'sku' });
    }
    if (!sku) return undefined;
    const row = {
      ...placeOf(cells),
      sku,
      source: cells.raw('source').toLowerCase(),
      isInStock: cells.flag('inStock') !== false,
      units: cells.stock('quantity'),
    };
    return { keys: [sku], row };
  },

  productsOf: (rows, notes) => productsOf(rows, notes),
  fittedTo: ({ shop }) => ({
    ...magentoSources,
    productsOf: (rows, notes) => productsOf(rows, notes, shop),
  }),
};

function productsOf(rows: readonly SourceRow[], notes: Notes, shop?: Localities): FileProduct[] {
  const [first] = rows;
  if (!first) return [];
  const seen = new Map<string, number>();
  for (const { row, source } of rows) {
    const message = `Row ${seen.get(source)} counts the same SKU at the same source.`;
    if (seen.has(source)) notes.error({ code: 'invalid-product', message, row, column: 'sku' });
    seen.set(source, row);
  }
  const { row, sku } = first;
  const leftOutIfNew = [
    leftOut(first, 'sku', 'matching no variant in the shop (import the products first)'),
  ];
  const stock = stockOf(first, rows, notes);
  const counted = rows.flatMap(({ row: at, source, isInStock, units: given }) => {
    const units = isInStock ? given : 0;
    return units === undefined
      ? []
      : { row: at, places: [[source || DEFAULT_PLACE, units] as const] };
  });
  const local =
    shop && stock.onHand !== undefined ? countsByPlace(counted, shop, notes) : undefined;
  const variants = [
    { row, stock, draft: { sku, optionValues: [] }, ...present({ local }), leftOutIfNew },
  ];
  return [{ row, draft: {}, variants, onlyStock: true, leftOutIfNew }];
}

function stockOf(place: RowPlace, rows: readonly SourceRow[], notes: Notes): StockDraft {
  const selling = rows.filter(({ isInStock }) => isInStock);
  if (selling.length === 0) {
    notes.warning(notOnSale(place, 'inStock', 'being marked out of stock'));
    return soldOut;
  }
  const counts = selling.flatMap(({ units }) => units ?? []);
  if (counts.length === 0) return {};
  const onHand = counts.reduce((sum, units) => sum + units);
  if (onHand > MAX_UNITS) {
    const message = `The sources add up to ${onHand}: too many.`;
    notes.error({ code: 'invalid-number', message, row: place.row, column: 'quantity' });
  }
  // Magento lists a product whose stock it does not manage with no units, so only units prove tracking.
  return { onHand, ...(onHand > 0 && { tracked: true }) };
}
