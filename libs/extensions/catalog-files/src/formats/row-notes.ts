import type { FileVariant, StockDraft } from '../catalog-format.js';
import { quoted, type Note } from '../findings.js';
import type { Cells } from '../reading/cells.js';

/** Where a note points, and what the row calls its product. */
export interface RowPlace {
  readonly row: number;
  readonly name: string | null | undefined;
}

/** Stock that cannot be bought. */
export const soldOut: StockDraft = { onHand: 0, tracked: true, backorder: false };

const subjectOf = ({ name }: RowPlace): string => (name ? quoted(name) : 'This row');

export function placeOf(cells: Cells): RowPlace {
  return { row: cells.row, name: cells.raw('name') || cells.raw('sku') || cells.raw('handle') };
}

/** `why` follows "for", as in `having no price`. Rows that share it are counted together. */
export function leftOut(place: RowPlace, column: string, why: string): Note {
  const reason = `left out for ${why}`;
  const message = `${subjectOf(place)} was ${reason}.`;
  return { code: 'product-skipped', message, reason, row: place.row, column };
}

/** For a row that is imported, and that the old shop did not sell either. */
export function notOnSale(place: RowPlace, column: string, why: string): Note {
  const reason = `kept off sale for ${why}`;
  const message = `${subjectOf(place)} was ${reason}.`;
  return { code: 'not-on-sale', message, reason, row: place.row, column };
}

/** A platform lets a row have no price. It can change a variant that has one, and makes no new one. */
export function ifUnpriced(cells: Cells): Pick<FileVariant, 'leftOutIfNew'> {
  return cells.columns.has('price') && cells.raw('price') === ''
    ? { leftOutIfNew: [leftOut(placeOf(cells), 'price', 'having no price')] }
    : {};
}

/** A variant cannot be hidden by itself, so one that is switched off is left out, or sold out if the shop has it. */
export function switchedOff(variant: FileVariant): FileVariant {
  return { ...variant, stock: soldOut, sellsUncounted: false, leftOutIfNew: [] };
}

/** Whether a merchant's own sheet sums its columns up in this row. It warns if so. */
export function isRowOfTotals(cells: Cells): boolean {
  const names = ['name', 'sku'].map((column) => cells.raw(column)).filter(Boolean);
  const isTotal = (name: string): boolean =>
    /^((grand|sub) ?)?(totals?|sum|summe|gesamt):?$/i.test(name);
  if (names.length === 0 || !names.every(isTotal)) return false;
  const why = 'looking like a row of totals (give it a SKU if it is a product)';
  cells.warning(leftOut(placeOf(cells), '', why));
  return true;
}
