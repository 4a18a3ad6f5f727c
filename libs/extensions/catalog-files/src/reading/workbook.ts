import { messageOf } from '@mortise/modules';
import { Fault, quoted, type Findings } from '../findings.js';
import { ROWS_ABOVE_HEADER, tidy, type IsHeader, type Sheet, type SheetRow } from './sheet.js';

/** A workbook is read into memory whole, unlike a CSV file. */
const MOST_UNPACKED = 100_000_000;
const MOST_CELLS = 20_000_000;

/** Opens the first sheet of an `.xlsx` file that has a header, and reports the others. */
export async function openWorkbook(
  path: string,
  isHeader: IsHeader,
  warnings: Findings,
): Promise<Sheet | undefined> {
  const sheets = await read(path).catch((error: unknown) => {
    if (error instanceof Fault) throw error;
    throw new Fault(
      'not-text',
      `This archive is not an .xlsx workbook that can be read (${quoted(messageOf(error))}). Save it as CSV.`,
    );
  });
  const found = sheets.map(({ sheet, rows }) => ({
    sheet,
    rows,
    header: rows.slice(0, ROWS_ABOVE_HEADER + 1).find(({ cells }) => isHeader(cells)),
  }));
  const chosen = found.find(({ header }) => header);
  if (!chosen?.header) return undefined;
  const { header, rows } = chosen;
  for (const { sheet } of found.filter((other) => other !== chosen && other.rows.length > 0)) {
    warnings.add({
      code: 'sheet-skipped',
      message: `The sheet ${quoted(sheet)} was left out. Only ${quoted(chosen.sheet)} was read.`,
      place: {},
    });
  }
  return {
    delimiter: '',
    header,
    rows: () => rows.filter(({ number, cells }) => number > header.number && cells.some(Boolean)),
  };
}

async function read(path: string): Promise<{ sheet: string; rows: SheetRow[] }[]> {
  await requireModestSize(path);
  const { default: readWorkbook } = await import('read-excel-file/node');
  return (await readWorkbook(path)).map(({ sheet, data }) => ({
    sheet,
    rows: data.map((values, index) => ({
      number: index + 1,
      progress: (index + 1) / data.length,
      cells: values.map(textOf),
      numeric: new Set(
        values.flatMap((value, column) => (typeof value === 'number' ? [column] : [])),
      ),
    })),
  }));
}

const plainNumbers = new Intl.NumberFormat('en', {
  useGrouping: false,
  maximumSignificantDigits: 15,
});

function textOf(value: unknown): string {
  // Fifteen digits are what a spreadsheet shows: 33.61 is stored as 33.609999999999999.
  if (typeof value === 'number') return plainNumbers.format(value);
  if (value instanceof Date)
    return isNaN(value.getTime()) ? '#VALUE!' : value.toISOString().slice(0, 10);
  return typeof value === 'string' || typeof value === 'boolean' ? tidy(String(value)) : '';
}

/** Counted as it unpacks, since an archive can misstate its sizes. One cell far out makes all those before it. */
async function requireModestSize(path: string): Promise<void> {
  const { openPromise } = await import('yauzl');
  const archive = await openPromise(path, { autoClose: false });
  let [bytes, cells] = [0, 0];
  try {
    for await (const entry of archive.eachEntry()) {
      if (!/\.(xml|rels)$/i.test(entry.fileName)) continue;
      let [rows, columns, tail] = [0, 0, ''];
      for await (const chunk of (await archive.openReadStreamPromise(
        entry,
      )) as AsyncIterable<Buffer>) {
        const text = tail + chunk.toString('latin1');
        tail = text.slice(-30);
        for (const [, letters = '', digits] of text.matchAll(/\br=["']([A-Z]*)(\d+)["']/g)) {
          rows = Math.max(rows, Number(digits));
          columns = Math.max(
            columns,
            Array.from(letters).reduce((n, letter) => n * 26 + letter.charCodeAt(0) - 64, 0),
            1,
          );
        }
        bytes += chunk.length;
        if (bytes > MOST_UNPACKED || cells + rows * columns > MOST_CELLS) {
          throw new Fault(
            'file-too-large',
            `The workbook unpacks to more than ${MOST_UNPACKED / 1e6} MB or ${MOST_CELLS / 1e6} million cells. Save it as CSV.`,
          );
        }
      }
      cells += rows * columns;
    }
  } finally {
    archive.close();
  }
}
