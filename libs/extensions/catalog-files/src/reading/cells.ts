import type { Money } from '@mortise/money';
import type { Notes } from '../findings.js';
import type { WeightUnit } from './values.js';

/**
 * One row, by the format's keys. Each reader gives `undefined` where the file has no such column,
 * and where the cell is faulty, which it reports. A blank cell gives `blank`.
 */
export interface Cells extends Notes {
  readonly row: number;
  /** The keys of the columns that the file has. */
  readonly columns: ReadonlySet<string>;
  /** The cell as it stands. Empty if there is no such column. */
  raw(column: string): string;
  /** Text on one line. */
  line<Blank = never>(column: string, blank?: Blank): string | Blank | undefined;
  /** Text with its line breaks. */
  text<Blank = never>(column: string, blank?: Blank): string | Blank | undefined;
  /** A SKU or a barcode. Blank is null. */
  code(column: string): string | null | undefined;
  /** In the shop's currency, or else in that of a market. */
  price<Blank = never>(column: string, blank?: Blank, currency?: string): Money | Blank | undefined;
  number<Blank = never>(column: string, blank?: Blank): number | Blank | undefined;
  /** A quantity in stock. Below zero is 0, with a warning. */
  stock(column: string): number | undefined;
  /** The unit is the cell's, else the header's, else the one that the user named, else `usual`. */
  grams<Blank = never>(
    column: string,
    usual: WeightUnit | undefined,
    blank?: Blank,
  ): number | Blank | undefined;
  flag<Blank = never>(column: string, blank?: Blank): boolean | Blank | undefined;
  choice<T, Blank = never>(
    column: string,
    choices: Readonly<Record<string, T>>,
    blank?: Blank,
  ): T | Blank | undefined;
  /** As `2030-12-31`. Blank is null. */
  day(column: string): string | null | undefined;
  /** The addresses in the cell, which commas separate if it may have `several`. */
  images(column: string, several?: boolean): string[] | undefined;
  /** Reads with a function of the format's own. A `MortiseError` that it throws is reported at the cell. */
  read<T, Blank = never>(
    column: string,
    parse: (cell: string, currency: string) => T,
    blank?: Blank,
  ): T | Blank | undefined;
}
