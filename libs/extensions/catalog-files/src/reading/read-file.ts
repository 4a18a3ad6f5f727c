import { exponentOf } from '@mortise/money';
import type { CatalogFormat } from '../catalog-format.js';
import { Fault, Findings, notesFor, quoted, type ReadAs } from '../findings.js';
import { ranksOf } from '../formats/everyday-words.js';
import { localSheet } from '../formats/local-sheet.js';
import type { ImportOptions } from '../import-options.js';
import { localKey } from '../local/local-columns.js';
import type { Localities } from '../local/local-needs.js';
import { faultsInRemarks } from '../local/remarks.js';
import { reportUnusable } from '../local/unused-columns.js';
import type { Spool } from '../spool.js';
import type { TemporaryFile } from '../temporary-file.js';
import { warnOfAssumed, warnOfUnread } from './column-warnings.js';
import { csvSheets } from './csv.js';
import { encodingOf, isArchive } from './encoding.js';
import { findHeader, type Found } from './find-header.js';
import { layoutOf, type Layout } from './layout.js';
import type { DecimalMark } from './numbers.js';
import { cellsOf } from './read-cells.js';
import type { Sheet, SheetRow } from './sheet.js';

export interface Reading {
  readonly currency: string;
  readonly formats: readonly CatalogFormat[];
  readonly options: ImportOptions;
  readonly shop: Localities;
  readonly hasProducts: () => Promise<boolean>;
  readonly newFile: () => TemporaryFile;
  readonly newSpool: () => Spool<unknown>;
}

export interface ReadFile {
  readonly layout: Layout;
  readonly readAs: Required<ReadAs>;
  readonly rows: Spool<unknown>;
  /** Whether there is anything below the header, read or skipped. */
  readonly hasRows: boolean;
  /** Whether the counts are all 0 or 1, under a header that could as well ask for yes or no. */
  readonly countsMayBeFlags: boolean;
  readonly errors: Findings;
  readonly warnings: Findings;
}

/** Each way to see the file as a table. */
export async function sheetsOf(
  file: TemporaryFile,
  encoding: string | undefined,
  warnings: Findings,
  newFile: () => TemporaryFile,
): Promise<AsyncGenerator<Sheet>> {
  return isArchive(file)
    ? (await import('./workbook/workbook.js')).workbookSheets(file, newFile())
    : csvSheets(file, await encodingOf(file, encoding, warnings));
}

/** Finds the file's format, and reads every row into a spool. */
export async function readFile(file: TemporaryFile, reading: Reading): Promise<ReadFile> {
  const { formats, options, currency } = reading;
  const opening = new Findings();
  const sheets = await sheetsOf(file, options.encoding, opening, reading.newFile);
  const found = await findHeader(sheets, formats, options, opening);
  const layout = layoutOf(found);
  warnOfAssumed(found, layout, opening);

  const named = options.decimalMark && ({ point: '.', comma: ',' } as const)[options.decimalMark];
  const first = await readRows(found, layout, named, opening.copy(), reading).catch(
    (error: unknown) => {
      if (error instanceof Fault) error.readAs = layout.readAs;
      throw error;
    },
  );
  if (!first.errors.has('ambiguous-number')) return first;
  // Every price in a three-decimal currency looks like thousands. Programs write a point.
  const priced = reading.shop.markets?.filter(({ id }) =>
    layout.columns.has(localKey('price', id)),
  );
  const currencies = [currency, ...(priced ?? []).map((market) => market.currency)];
  const usual =
    found.sheet.delimiter === ',' && currencies.some((one) => exponentOf(one) === 3)
      ? ['.' as const]
      : [];
  const marks = first.shown.size > 0 ? [...first.shown] : usual;
  return marks.length === 1 ? readRows(found, layout, marks[0], opening, reading) : first;
}

async function readRows(
  found: Found,
  layout: Layout,
  mark: DecimalMark | undefined,
  warnings: Findings,
  { currency, options, newSpool, shop, hasProducts }: Reading,
): Promise<ReadFile & { shown: ReadonlySet<DecimalMark> }> {
  const { sheet, header, mapping } = found;
  const [rows, errors, shown] = [newSpool(), new Findings(), new Set<DecimalMark>()];
  const { weightUnit, imageBase } = options;
  const context = {
    layout,
    weightUnit,
    imageBase,
    numbers: { currency, mark, shown },
    notes: notesFor(layout, errors, warnings),
  };
  for (const fault of await faultsInRemarks(layout, mapping, shop, hasProducts)) errors.add(fault);
  const unread = new Set<number>();
  let hasRows = false;
  const [countsAt, column] = [layout.indexOf('quantity'), layout.headerOf('quantity')];
  let mayBeFlags = !mapping.has(countsAt) && ranksOf(column)('inStock') < Infinity;
  let hasOnes = false;

  for await (const given of sheet.rows()) {
    if (given.number <= header.number || !given.cells.some(Boolean)) continue;
    if (repeatsHeader(given, header, layout.format)) continue;
    hasRows = true;
    const row = shapeFault(given, found) ?? layout.merged(given);
    if (row instanceof Fault) {
      errors.add(row);
      continue;
    }
    const read = layout.format.readRow(cellsOf(row, context));
    if (read) rows.add(read.keys, read.row);
    if (read && mayBeFlags) {
      const count = Number(row.cells[countsAt]?.replace(',', '.') ?? 0);
      mayBeFlags = count === 0 || count === 1;
      hasOnes ||= count === 1;
    }
    row.cells.forEach((cell, index) => {
      if (cell && layout.keys[index] === undefined && !mapping.has(index)) unread.add(index);
    });
    if (row.number % 100 === 0) options.onProgress?.({ phase: 'reading', done: row.progress });
  }
  const countsMayBeFlags = mayBeFlags && hasOnes;
  if (countsMayBeFlags) {
    const message = `The column ${quoted(column)} has only 0 and 1, which may mean no and yes. A 1 leaves what is in stock as it is, and gives anything else one unit. If they are counts, pass --column ${quoted(`${column}=stock`)}.`;
    warnings.add({ code: 'stock-or-flag', message, place: { column } });
  }
  unread.delete(layout.currencyAt);
  const isSheet = layout.format.name === localSheet.name;
  const isOwn = isSheet || layout.columns.has('asExported') || layout.columns.has('specialPrices');
  const isAll = isSheet && ![...layout.columns].some((key) => key.includes(' / '));
  const reporting = { header: header.cells, shop, isOwn, isAll, errors, warnings };
  warnOfUnread(reportUnusable([...unread], reporting), header.cells, warnings);
  return {
    layout,
    readAs: layout.readAs,
    rows,
    hasRows,
    countsMayBeFlags,
    errors,
    warnings,
    shown,
  };
}

/** Files that were joined end to end repeat their header. */
function repeatsHeader(
  { number, cells }: SheetRow,
  header: SheetRow,
  format: CatalogFormat,
): boolean {
  // This runs for every row, and nearly every row of data has a cell that is only a number.
  if (cells.some((cell, index) => /^[\d.,]+$/.test(cell) && cell !== header.cells[index]))
    return false;
  if (header.cells.every((cell, index) => cell === (cells[index] ?? ''))) return true;
  const keys = cells.map((cell) => format.columnOf(cell));
  if (!format.recognises(new Set(keys.flatMap((key) => key ?? [])))) return false;
  if (header.cells.every((cell, index) => format.columnOf(cell) === keys[index])) return true;
  throw new Fault(
    'malformed-csv',
    'A second header with other columns starts here. Import each table as its own file.',
    { row: number },
  );
}

/** In a text, a cell beyond the last column means that a delimiter in some cell has shifted the row. */
function shapeFault({ number, cells }: SheetRow, { header, sheet }: Found): Fault | undefined {
  const stray = sheet.delimiter && cells.slice(header.cells.length).find(Boolean);
  if (!stray) return undefined;
  const message = `${quoted(stray)} is beyond the last column. Put quotation marks around any cell that contains ${JSON.stringify(sheet.delimiter)}.`;
  return new Fault('malformed-csv', message, { row: number });
}
