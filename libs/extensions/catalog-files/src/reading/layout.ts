import type { CatalogFormat } from '../catalog-format.js';
import { Fault, quoted, type ReadAs } from '../findings.js';
import { ranksOf } from '../formats/everyday-words.js';
import { foldHeader } from '../formats/headers.js';
import { widthOf, type Found } from './find-header.js';
import type { SheetRow } from './sheet.js';

/** Where a file has each of its format's columns. */
export interface Layout {
  readonly format: CatalogFormat;
  readonly readAs: Required<ReadAs>;
  readonly columns: ReadonlySet<string>;
  /** For each cell of the header, its key if the format reads it. */
  readonly keys: readonly (string | undefined)[];
  /** The index of the column that names each row's currency, in any format. -1 if there is none. */
  readonly currencyAt: number;
  /** -1 if the file has no such column. */
  indexOf(column: string): number;
  /** As the file spells it. Empty if it has no such column. */
  headerOf(column: string): string;
  /** The row with what a repeated column holds moved into its first. It is a fault if the two differ. */
  merged(row: SheetRow): SheetRow | Fault;
}

const QUALIFIED = /[)\]）]$/;
const CURE =
  'Remove one, or pass --column "HEADER=ignore" or, by its position, --column "#3=ignore".';

export function layoutOf({ header, mapping, choice: { format, keys: all } }: Found): Layout {
  const { cells } = header;
  const isQualified = (index: number): boolean => QUALIFIED.test(cells[index] ?? '');
  // "Price" is the price, whatever "Price (trade)" may be.
  const plain = new Set(all.filter((_, index) => !isQualified(index)));
  const keys = all.map((key, index) => (isQualified(index) && plain.has(key) ? undefined : key));
  const currencyAt = cells.findIndex(
    (cell, index) => !keys[index] && !mapping.has(index) && ranksOf(cell)('currency') < Infinity,
  );
  const readAs = {
    format: format.name,
    columns: cells.slice(0, widthOf(header)).map((cell, index) => {
      const field = index === currencyAt ? 'currency' : keys[index];
      return field === undefined ? { header: cell } : { header: cell, field };
    }),
  };

  const indexes = new Map<string, number>();
  const repeats: (readonly [number, number])[] = [];
  for (const [index, key] of keys.entries()) {
    if (key === undefined) continue;
    const first = indexes.get(key) ?? index;
    const [earlier = '', later = ''] = [cells[first], cells[index]];
    indexes.set(key, first);
    if (first !== index) repeats.push([first, index]);
    if (foldHeader(earlier) === foldHeader(later)) continue;
    const message = `The columns ${quoted(earlier)} and ${quoted(later)} mean the same. ${CURE}`;
    const fault = new Fault('duplicate-column', message, { row: header.number, column: later });
    throw Object.assign(fault, { readAs });
  }

  function merged(row: SheetRow): SheetRow | Fault {
    if (repeats.length === 0) return row;
    const [values, numeric] = [row.cells.slice(), new Set(row.numeric)];
    for (const [first, later] of repeats) {
      const [one, other] = [values[first], values[later]];
      if (!other || one === other) continue;
      if (one) {
        const message = `This column is there twice, with ${quoted(one)} and ${quoted(other)}. ${CURE}`;
        const place = { row: row.number, column: cells[later] ?? '' };
        return new Fault('duplicate-column', message, place);
      }
      values[first] = other;
      if (numeric.has(later)) numeric.add(first);
    }
    return { ...row, cells: values, numeric };
  }

  const indexOf = (column: string): number => indexes.get(column) ?? -1;
  return {
    ...{ format, readAs, keys, currencyAt, indexOf, merged },
    columns: new Set(indexes.keys()),
    headerOf: (column) => cells[indexOf(column)] ?? '',
  };
}
