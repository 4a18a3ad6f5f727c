import type { CatalogFormat } from '../catalog-format.js';
import { Fault, quoted, type Findings } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { MOST_COLUMNS, tooLarge } from '../limits.js';
import { chooseFormat, formatNamed, type Choice } from './choose-format.js';
import { columnsCalled, mappingOf, pairsOf, unknownField, type Mapping } from './column-mapping.js';
import { ROWS_ABOVE_HEADER, type Sheet, type SheetRow } from './sheet.js';

/** A row that could be the header. */
interface Candidate {
  readonly sheet: Sheet;
  readonly header: SheetRow;
}

export type Found = Candidate & { readonly choice: Choice; readonly mapping: Mapping };

/** Finds the sheet, its header and its format: the first row, past any title, that a format recognises. */
export async function findHeader(
  sheets: AsyncIterable<Sheet>,
  all: readonly CatalogFormat[],
  options: ImportOptions,
  warnings: Findings,
): Promise<Found> {
  const isNamed = options.format !== undefined;
  const formats = options.format === undefined ? all : [formatNamed(options.format, all)];
  const columns = pairsOf(options.columns ?? []);
  const names = [...columns.keys()].filter((name) => !/^#\d+$/.test(name));
  const choose = ({ sheet, header }: Candidate, mapping: Mapping): Choice | undefined => {
    const below = sheet.head.filter(({ number }) => number > header.number);
    const rows = [header, ...below].map(({ cells }) => cells);
    return chooseFormat(rows, formats, mapping, isNamed);
  };
  const isHeader = (candidate: Candidate): boolean =>
    widthOf(candidate.header) <= MOST_COLUMNS &&
    (names.length > 0
      ? names.every((name) => columnsCalled(name, candidate.header.cells).length > 0)
      : choose(candidate, new Map()) !== undefined);

  let first: Sheet | undefined;
  let recognised: Candidate | undefined;
  let wordiest: Candidate | undefined;
  const filled: string[] = [];
  for await (const sheet of sheets) {
    first ??= sheet;
    if (sheet.name !== '' && sheet.head.length > 0) filled.push(sheet.name);
    if (recognised) continue;
    const candidates = sheet.head
      .filter(({ number }) => number <= ROWS_ABOVE_HEADER + 1)
      .map((header) => ({ sheet, header }));
    recognised = candidates.find(isHeader);
    if (recognised && sheet.name === '') break;
    for (const one of candidates) if (wordsIn(one) > wordsIn(wordiest)) wordiest = one;
  }

  const candidate = recognised ?? wordiest;
  await (candidate?.sheet ?? first)?.checkLimits();
  if (!candidate) throw unrecognised(formats, isNamed, new Map());
  const { sheet, header } = candidate;
  if (widthOf(header) > MOST_COLUMNS)
    throw tooLarge(`The file has more than ${MOST_COLUMNS} columns. Take out those not needed.`);
  for (const name of filled.filter((other) => other !== sheet.name)) {
    const message = `The sheet ${quoted(name)} was left out. Only ${quoted(sheet.name)} was read.`;
    warnings.add({ code: 'sheet-skipped', message, place: {} });
  }
  try {
    const mapping = mappingOf(columns, header.cells);
    const choice = choose(candidate, mapping);
    if (choice) return { sheet, header, choice, mapping };
    throw unrecognised(formats, isNamed, mapping);
  } catch (error) {
    // With the columns before them, the merchant can say what each one is.
    const cells = header.cells.slice(0, widthOf(header));
    if (error instanceof Fault) error.readAs = { columns: cells.map((cell) => ({ header: cell })) };
    throw error;
  }
}

/** A spreadsheet may write any number of empty cells after the last column. */
export function widthOf({ cells }: SheetRow): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** A header has more short cells with letters in them than a title has, or a row of data. */
function wordsIn(candidate: Candidate | undefined): number {
  return (
    candidate?.header.cells.filter((cell) => /^(?=.*\p{L})[^;\t]+$/u.test(cell.slice(0, 100)))
      .length ?? 0
  );
}

function unrecognised(
  formats: readonly CatalogFormat[],
  isNamed: boolean,
  mapping: Mapping,
): Fault {
  const last = formats.at(-1);
  const word = last && unknownField(mapping, last);
  if (last && word !== undefined) {
    const fields = [...(last.fields ?? []), 'ignore'].join(', ');
    const message = `${quoted(word)} is not a field of the format ${quoted(last.name)}. Use one of: ${fields}.`;
    return new Fault('invalid-mapping', message);
  }
  const names = formats.map(({ name }) => name).join(', ');
  const cause = isNamed
    ? `No header row has the columns that the format ${quoted(names)} needs.`
    : `No header row is of a known format (${names}). The least that a sheet needs is the columns "Name" and "Price".`;
  return new Fault('unknown-format', `${cause} Say what a column is with --column "HEADER=FIELD".`);
}
