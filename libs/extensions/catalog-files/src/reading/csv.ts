import { finished } from 'node:stream/promises';
import { parse, type Options } from 'csv-parse';
import { parse as parseStrictly } from 'csv-parse/sync';
import { Fault } from '../findings.js';
import type { TemporaryFile } from '../temporary-file.js';
import { checkCsvLimits } from './csv-limits.js';
import { textOf } from './encoding.js';
import { headOf, tidy, type Sheet, type SheetRow } from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** The header is sought before the limits are checked, and so only this far. */
const BYTES_IN_HEAD = 1_000_000;

/** The text as each delimiter would cut it. */
export async function* csvSheets(file: TemporaryFile, encoding: string): AsyncGenerator<Sheet> {
  for (const delimiter of DELIMITERS) {
    yield {
      name: '',
      delimiter,
      head: await headOf(untilFault(read(file, encoding, delimiter, BYTES_IN_HEAD))),
      checkLimits: () => checkCsvLimits(file, encoding, delimiter),
      rows: () => read(file, encoding, delimiter, file.size),
    };
  }
}

/** Read with the wrong delimiter, a good file looks malformed. */
async function* untilFault(rows: AsyncIterable<SheetRow>): AsyncGenerator<SheetRow> {
  try {
    yield* rows;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
}

/** The rows that end within the first `end` bytes. */
async function* read(
  file: TemporaryFile,
  encoding: string,
  delimiter: string,
  end: number,
): AsyncGenerator<SheetRow> {
  const dialect = {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    trim: true,
    skip_empty_lines: true,
  };
  const parsed: { number: number; record: string[]; raw: string }[] = [];
  let records = 0;
  const parser = parse({
    ...dialect,
    raw: true,
    relax_column_count: true,
    // A hand-typed inch mark, as in 26" wheel, is text.
    relax_quotes: true,
    // A stream that fails drops the good rows that it has buffered, so they are taken as they come.
    on_record: (given: unknown, { empty_lines: blanks }) => {
      // This is the shape that `raw` asks for.
      const { record, raw } = given as { record: string[]; raw: string };
      parsed.push({ number: ++records + blanks, record, raw });
      return null;
    },
  });
  const failure = finished(parser.resume()).catch((error: unknown) => error);

  function* take(progress: number, error: unknown): Generator<SheetRow> {
    for (const { number, record, raw } of parsed.splice(0)) {
      // With relaxed quoting, an unclosed quotation mark would silently swallow the rows up to the next one.
      const isSuspect = record.some((cell) => cell.startsWith('"'));
      if (isSuspect && !isStrictCsv(raw, dialect)) throw malformedAt(number);
      const cells = record.map(tidy);
      yield { number, cells, progress };
    }
    if (error) throw malformedAt(records + parser.info.empty_lines + 1);
  }

  for await (const { text, progress } of textOf(file, encoding, 1 << 14, end))
    yield* take(progress, await new Promise((resolve) => parser.write(text, resolve)));
  if (end < file.size) return;
  parser.end();
  yield* take(1, await failure);
}

function isStrictCsv(row: string, dialect: Options): boolean {
  try {
    parseStrictly(row, dialect);
    return true;
  } catch {
    return false;
  }
}

function malformedAt(row: number): Fault {
  const message =
    'A cell opens with a quotation mark and does not end with one. Inside such a cell, write a quotation mark twice.';
  return new Fault('malformed-csv', message, { row });
}
