export const ROWS_ABOVE_HEADER = 20;

export interface SheetRow {
  /** As a spreadsheet counts: a cell with line breaks does not add rows. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The cells that a workbook holds as numbers. They are written with a point, whatever the rest do. */
  readonly numeric?: ReadonlySet<number>;
  /** How much of the sheet has been read, from 0 to 1. */
  readonly progress: number;
}

export interface Sheet {
  /** Empty for a workbook. */
  readonly delimiter: string;
  readonly header: SheetRow;
  /** The rows below the header that have anything in them. Each call starts afresh. */
  rows(): AsyncIterable<SheetRow> | Iterable<SheetRow>;
}

export type IsHeader = (cells: readonly string[]) => boolean;

export function tidy(cell: string): string {
  return (cell.includes('\r') ? cell.replace(/\r+\n?/g, '\n') : cell).trim();
}
