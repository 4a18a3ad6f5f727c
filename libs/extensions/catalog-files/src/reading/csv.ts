import { createReadStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { parse, type CsvError, type Options } from 'csv-parse';
import { parse as parseStrictly } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { Fault } from '../findings.js';
import { ROWS_ABOVE_HEADER, tidy, type IsHeader, type Sheet, type SheetRow } from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|'];
const LONGEST_ROW = 2_000_000;

/** Finds the delimiter and the header: the first row, past any title, that `isHeader` recognises. */
export async function openCsv(
  path: string,
  encoding: string,
  isHeader: IsHeader,
): Promise<Sheet | undefined> {
  for (const delimiter of DELIMITERS) {
    const header = await findHeader(read(path, encoding, delimiter), isHeader);
    if (!header) continue;
    return {
      delimiter,
      header,
      async *rows() {
        for await (const row of read(path, encoding, delimiter)) {
          if (row.number > header.number && row.cells.some(Boolean)) yield row;
        }
      },
    };
  }
  return undefined;
}

async function findHeader(
  rows: AsyncIterable<SheetRow>,
  isHeader: IsHeader,
): Promise<SheetRow | undefined> {
  try {
    for await (const row of rows) {
      if (isHeader(row.cells)) return row;
      if (row.number > ROWS_ABOVE_HEADER) break;
    }
  } catch (error) {
    // Read with the wrong delimiter, a good file looks malformed.
    if (!(error instanceof Fault)) throw error;
  }
  return undefined;
}

async function* read(path: string, encoding: string, delimiter: string): AsyncGenerator<SheetRow> {
  const dialect = { delimiter, record_delimiter: ['\r\n', '\n', '\r'], trim: true };
  let malformed: CsvError | undefined;
  const parser = parse({
    ...dialect,
    raw: true,
    relax_column_count: true,
    // A hand-typed inch mark, as in 26" wheel, is text.
    relax_quotes: true,
    max_record_size: LONGEST_ROW,
    // Failing the stream would drop the good rows that it has buffered, the header among them.
    skip_records_with_error: true,
    on_skip: (error) => void (malformed ??= error),
  });
  const [file, { size }] = [createReadStream(path), statSync(path)];
  // An error in any stage destroys the parser, and so surfaces in the loop below.
  pipeline(file, iconv.decodeStream(encoding), parser, () => undefined);

  let number = 0;
  // This is the shape that the options above ask for.
  for await (const { record, raw } of parser as AsyncIterable<{ record: string[]; raw: string }>) {
    if (malformed && number >= Number(malformed.records)) break;
    // With relaxed quoting, an unclosed quotation mark would silently swallow the rows up to the next one.
    const isSuspect = record.some((cell) => cell.startsWith('"'));
    if (isSuspect && !isStrictCsv(raw, dialect)) throw malformedAt(number + 1);
    yield { number: ++number, cells: record.map(tidy), progress: file.bytesRead / size };
  }
  if (malformed) throw malformedAt(number + 1, malformed);
}

function isStrictCsv(row: string, dialect: Options): boolean {
  try {
    parseStrictly(row, dialect);
    return true;
  } catch {
    return false;
  }
}

function malformedAt(row: number, error?: CsvError): Fault {
  const message =
    error?.code === 'CSV_MAX_RECORD_SIZE'
      ? `The row is longer than ${LONGEST_ROW} bytes. Is a quotation mark not closed?`
      : 'A cell opens with a quotation mark and does not end with one. Inside such a cell, write a quotation mark twice.';
  return new Fault('malformed-csv', message, { row });
}
