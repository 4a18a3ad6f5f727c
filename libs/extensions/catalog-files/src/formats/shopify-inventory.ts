import { MAX_UNITS } from '@mortise/inventory';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { Notes } from '../findings.js';
import type { FittingFormat } from '../local/local-format.js';
import type { Localities } from '../local/local-needs.js';
import { columnsNamed } from './headers.js';
import { examine, isCount, withOwnCount } from './inventory-columns.js';
import { OWN_COUNT, countsByPlace, sumOf, unitsIn, type AtPlace } from './inventory-places.js';
import { present } from './present.js';
import { leftOut, placeOf, type RowPlace } from './row-notes.js';
import { openEndedIn, shopifyColumnOf } from './shopify-columns.js';

interface InventoryRow extends RowPlace {
  readonly handle?: string;
  readonly sku?: string;
  readonly optionValues: readonly string[];
  readonly location: string;
  /** Absent if the row counts nothing. */
  readonly units?: number;
  /** The same units, under the names of their places. Absent if the row names none. */
  readonly places?: readonly AtPlace[];
  /** Set in a merchant's own sheet, which counts only the places that it names. */
  readonly isOwn?: boolean;
}

const names = {
  handle: ['Handle'],
  name: ['Title'],
  sku: ['SKU'],
  customsCode: ['HS Code'],
  origin: ['COO'],
  location: ['Location'],
  bin: ['Bin name'],
  incoming: ['Incoming'],
  unavailable: ['Unavailable'],
  committed: ['Committed'],
  available: ['Available'],
  quantity: ['On hand', 'On hand (current)'],
  newQuantity: ['On hand (new)'],
};
const named = columnsNamed(names);

/** Shopify's stock by place: a row for each place with its states, or a column for each place. */
export const shopifyInventory: FittingFormat<InventoryRow> = {
  name: 'Shopify inventory',
  fields: [...Object.keys(names), 'option1Value', 'option2Value', 'option3Value'],
  columnOf: (header) => {
    const column = shopifyColumnOf(header);
    return column?.startsWith('option') ? column : named(header);
  },
  recognises: (columns) =>
    (columns.has('handle') || columns.has('sku')) && [...columns].some(isCount),

  examine,

  readRow(cells) {
    const [handle, sku] = [cells.line('handle'), cells.code('sku') ?? undefined];
    const key = handle ?? sku;
    if (key === undefined) {
      const message = 'Every row needs a handle or a SKU.';
      cells.error({ code: 'missing-handle', message, row: cells.row, column: 'handle' });
      return undefined;
    }
    const optionValues = Array.from(
      { length: openEndedIn(cells.columns).options },
      (_, index) => cells.line(`option${index + 1}Value`) ?? '',
    ).filter((value) => !/^(default title)?$/i.test(value));
    const { units, places } = unitsIn(cells);
    const row = {
      ...placeOf(cells),
      ...present({ handle, sku, units, places }),
      optionValues,
      location: cells.raw('location'),
      ...(cells.columns.has(OWN_COUNT) && { isOwn: true }),
    };
    return { keys: [key], row };
  },

  productsOf: (rows, notes) => productsOf(rows, notes),
  fittedTo: ({ shop }) => ({
    ...shopifyInventory,
    examine: (sample) => examine(withOwnCount(sample, shop)),
    productsOf: (rows, notes) => productsOf(rows, notes, shop),
  }),
};

function productsOf(rows: readonly InventoryRow[], notes: Notes, shop?: Localities): FileProduct[] {
  const byVariant = new Map<string, InventoryRow[]>();
  for (const row of rows) {
    const key = JSON.stringify([row.sku, row.optionValues]).toLowerCase();
    byVariant.set(key, [...(byVariant.get(key) ?? []), row]);
  }
  const variants = [...byVariant.values()].flatMap((places) => variantOf(places, notes, shop));
  const product: FileProduct = {
    row: rows[0]?.row ?? 0,
    draft: present({ handle: rows[0]?.handle }),
    variants,
    onlyStock: true,
    leftOutIfNew: variants.flatMap(({ leftOutIfNew = [] }) => leftOutIfNew),
  };
  return [product];
}

/** Adds up the rows of one variant. */
function variantOf(
  places: readonly InventoryRow[],
  notes: Notes,
  shop?: Localities,
): FileVariant[] {
  const [first] = places;
  if (!first) return [];
  const seen = new Map<string, number>();
  for (const { row, location } of places) {
    const message = `Row ${seen.get(location)} counts the same variant at the same place.`;
    if (seen.has(location))
      notes.error({ code: 'invalid-product', message, row, column: 'location' });
    seen.set(location, row);
  }
  const { row, sku, optionValues } = first;
  const units = sumOf(places.map((place) => place.units));
  if (units !== undefined && (units < 0 || units > MAX_UNITS)) {
    const message = `The places add up to ${units}`;
    if (units > 0) notes.error({ code: 'invalid-number', message: `${message}: too many.`, row });
    else notes.warning({ code: 'negative-stock', message: `${message}, taken as 0.`, row });
  }
  // Shopify lists a variant that it does not track with no units, so only units prove tracking.
  const stock =
    units === undefined ? {} : { onHand: Math.max(0, units), ...(units > 0 && { tracked: true }) };
  const missing = leftOut(
    first,
    'sku',
    'matching no variant in the shop (import the products first)',
  );
  const counts = shop && countsByPlace(places, shop, notes);
  const local = counts && first.isOwn ? { ...counts, counted: 'some' as const } : counts;
  const draft = { optionValues, ...present({ sku }) };
  return [{ row, stock, draft, ...present({ local }), leftOutIfNew: [missing] }];
}
