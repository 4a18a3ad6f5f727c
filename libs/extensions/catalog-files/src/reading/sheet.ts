export const ROWS_ABOVE_HEADER = 20;
const ROWS_IN_HEAD = 220;
const CHARACTERS_IN_HEAD = 2_000_000;

export interface SheetRow {
  /** As a spreadsheet counts: a cell with line breaks does not add rows. */
  readonly number: number;
  /** A workbook's row has holes for its empty cells. */
  readonly cells: readonly string[];
  /** The cells that a workbook holds as numbers. They are written with a point, whatever the rest do. */
  readonly numeric?: ReadonlySet<number>;
  /** How much of the sheet has been read, from 0 to 1. */
  readonly progress: number;
}

/** One way to see a file as a table: a workbook's sheet, or a text cut at one delimiter. */
export interface Sheet {
  /** Empty for a text. */
  readonly name: string;
  /** Empty for a workbook. */
  readonly delimiter: string;
  /** The first rows that have anything in them, among which the header is sought. */
  readonly head: readonly SheetRow[];
  /** Throws if the sheet is past a limit, in a small part of the time that reading it would take. */
  checkLimits(): Promise<void>;
  /** Each call starts afresh. Rows with nothing in them may be missing. */
  rows(): AsyncIterable<SheetRow>;
}

/** The first rows, with no holes in them. */
export async function headOf(rows: AsyncIterable<SheetRow>): Promise<SheetRow[]> {
  const head: SheetRow[] = [];
  let [rowsSeen, characters] = [0, 0];
  for await (const row of rows) {
    const cells = Array.from<string | undefined, string>(row.cells, (cell) => cell ?? '');
    if (cells.some(Boolean)) head.push({ ...row, cells });
    characters += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
    if (++rowsSeen === ROWS_IN_HEAD || characters > CHARACTERS_IN_HEAD) break;
  }
  return head;
}

export function tidy(cell: string): string {
  return (cell.includes('\r') ? cell.replace(/\r+\n?/g, '\n') : cell).trim();
}
