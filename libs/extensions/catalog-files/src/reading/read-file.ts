import { exponentOf } from '@mortise/money';
import type { CatalogFormat } from '../catalog-format.js';
import { Fault, Findings, notesFor, quoted, type ReadAs } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import type { Spool } from '../spool.js';
import { openCsv } from './csv.js';
import { encodingOf, isArchive } from './encoding.js';
import { formatOf, layoutOf, type Layout } from './layout.js';
import type { DecimalMark } from './numbers.js';
import { cellsOf } from './read-cells.js';
import type { Sheet, SheetRow } from './sheet.js';
import { openWorkbook } from './workbook.js';

export interface Reading {
  readonly currency: string;
  readonly formats: readonly CatalogFormat[];
  readonly options: ImportOptions;
  readonly newSpool: () => Spool<unknown>;
}

export interface ReadFile {
  readonly layout: Layout;
  readonly readAs: Required<ReadAs>;
  readonly rows: Spool<unknown>;
  /** Whether there is anything below the header, read or skipped. */
  readonly hasRows: boolean;
  readonly errors: Findings;
  readonly warnings: Findings;
}

/** Finds the file's format, and reads every row into a spool. */
export async function readFile(path: string, reading: Reading): Promise<ReadFile> {
  const { formats, options, currency } = reading;
  const opening = new Findings();
  const isHeader = (cells: readonly string[]): boolean => formatOf(cells, formats) !== undefined;
  const sheet = (await isArchive(path))
    ? await openWorkbook(path, isHeader, opening)
    : await openCsv(path, await encodingOf(path, options.encoding, opening), isHeader);
  const format = sheet && formatOf(sheet.header.cells, formats);
  if (!sheet || !format) {
    const message = `No header row is of a known format (${formats.map(({ name }) => name).join(', ')}). The least that a sheet needs is the columns "Name" and "Price".`;
    throw new Fault('unknown-format', message);
  }
  const layout = layoutOf(sheet.header, format);

  const named = options.decimalMark && ({ point: '.', comma: ',' } as const)[options.decimalMark];
  const first = await readRows(sheet, layout, named, opening.copy(), reading);
  if (!first.errors.has('ambiguous-number')) return first;
  // Every price in a three-decimal currency looks like thousands. Programs write a point.
  const usual = sheet.delimiter === ',' && exponentOf(currency) === 3 ? ['.' as const] : [];
  const marks = first.shown.size > 0 ? [...first.shown] : usual;
  return marks.length === 1 ? readRows(sheet, layout, marks[0], opening, reading) : first;
}

async function readRows(
  sheet: Sheet,
  layout: Layout,
  mark: DecimalMark | undefined,
  warnings: Findings,
  { currency, options, newSpool }: Reading,
): Promise<ReadFile & { shown: ReadonlySet<DecimalMark> }> {
  const [rows, errors, shown] = [newSpool(), new Findings(), new Set<DecimalMark>()];
  const { weightUnit, imageBase } = options;
  const context = {
    layout,
    weightUnit,
    imageBase,
    numbers: { currency, mark, shown },
    notes: notesFor(layout, errors, warnings),
  };
  const unread = new Set(layout.keys.flatMap((key, index) => (key === undefined ? [index] : [])));
  const skipped: number[] = [];
  let hasRows = false;

  for await (const row of sheet.rows()) {
    if (repeatsHeader(row, sheet, layout)) continue;
    hasRows = true;
    const fault = shapeFault(row, sheet);
    if (fault) errors.add(fault);
    const read = fault ? undefined : layout.format.readRow(cellsOf(row, context));
    if (read) rows.add(read.keys, read.row);
    for (const index of unread) if (row.cells[index] && unread.delete(index)) skipped.push(index);
    if (row.number % 100 === 0) options.onProgress?.({ phase: 'reading', done: row.progress });
  }
  if (skipped.length > 0) {
    const names = skipped
      .sort((a, b) => a - b)
      .slice(0, 100)
      .map((index) =>
        sheet.header.cells[index] ? quoted(sheet.header.cells[index]) : `number ${index + 1}`,
      );
    warnings.add({
      code: 'columns-skipped',
      message: `These columns have data and were left out: ${names.join(', ')}.`,
      place: {},
    });
  }
  const columns = sheet.header.cells.map((header, index) => {
    const field = layout.keys[index];
    return field === undefined ? { header } : { header, field };
  });
  const readAs = { format: layout.format.name, columns };
  return { layout, readAs, rows, hasRows, errors, warnings, shown };
}

/** Files that were joined end to end repeat their header. */
function repeatsHeader(
  { number, cells }: SheetRow,
  { header }: Sheet,
  { format, keys }: Layout,
): boolean {
  // This runs for every row, and nearly every row of data has a cell that is only a number.
  if (
    cells.some((cell, index) => /^[\d.,]+$/.test(cell) && cell !== header.cells[index]) ||
    !formatOf(cells, [format])
  )
    return false;
  if (keys.every((key, index) => key === format.columnOf(cells[index] ?? ''))) return true;
  throw new Fault(
    'malformed-csv',
    'A second header with other columns starts here. Import each table as its own file.',
    { row: number },
  );
}

/** A cell beyond the last column means that a delimiter in some text has shifted the row. */
function shapeFault({ number, cells }: SheetRow, { header, delimiter }: Sheet): Fault | undefined {
  const stray = cells.slice(header.cells.length).find(Boolean);
  if (stray === undefined) return undefined;
  const message = `${quoted(stray)} is beyond the last column. Put quotation marks around any cell that contains ${JSON.stringify(delimiter)}.`;
  return new Fault('malformed-csv', message, { row: number });
}
