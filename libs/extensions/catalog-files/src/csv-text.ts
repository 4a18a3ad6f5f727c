import { stringify } from 'csv-stringify/sync';

/** A number that is written as it stands, even with a minus sign. */
export interface Figure {
  readonly figure: string;
}

export type Cell = string | number | boolean | Figure | null | undefined;

/** Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe, which an import takes off again. */
export function csvText(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map(textOf)),
    // A spreadsheet set to another language splits at these too.
    { quoted_match: /[;\t\r]/ },
  );
}

function textOf(cell: Cell): string {
  if (typeof cell === 'string') return cell.replace(/^(?='*\s*[=+\-@])/, "'");
  return typeof cell === 'object' ? (cell?.figure ?? '') : String(cell ?? '');
}
