import { LONGEST_ROW, MOST_ROWS, tooLarge, tooManyRows } from '../../limits.js';
import { tidy, type SheetRow } from '../sheet.js';
import type { Archive } from './archive.js';
import type { SharedTexts } from './shared-texts.js';

/** No spreadsheet has a column past XFD. */
const LAST_COLUMN = 16_383;
const DAY_MS = 24 * 60 * 60 * 1000;

/** What all the sheets of a workbook share. */
export interface Workbook {
  readonly archive: Archive;
  readonly texts: SharedTexts;
  readonly dateStyles: ReadonlySet<number>;
  /** The time of day number 0. */
  readonly epoch: number;
}

/** The rows of a sheet that have anything in them, parsed as they are asked for. */
export async function* sheetRows(workbook: Workbook, path: string): AsyncGenerator<SheetRow> {
  const ready: Omit<SheetRow, 'progress'>[] = [];
  let [cells, numeric] = [[] as string[], new Set<number>()];
  let [number, column, rowLength] = [0, -1, 0];
  let [type, style, value, isValue, isPhonetic] = ['n', 0, '', false, false];

  function endCell(): void {
    const text = value === '' ? '' : textOf(value, type, style, workbook);
    if (text === '') return;
    if (column > LAST_COLUMN) throw tooLarge(`Row ${number} has a cell past the last column.`);
    cells[column] = text;
    if (type === 'n') numeric.add(column);
    if ((rowLength += text.length) > LONGEST_ROW)
      throw tooLarge(`Row ${number} is longer than ${LONGEST_ROW} characters.`);
  }

  for await (const progress of workbook.archive.stream(path, {
    open(name, attributes) {
      isValue = (name === 'v' || name === 't') && !isPhonetic;
      isPhonetic ||= name === 'rPh';
      if (name === 'c') {
        const { r, t = 'n', s = '0' } = attributes();
        column = r === undefined ? column + 1 : columnOf(r);
        [type, style, value] = [t, Number(s), ''];
      } else if (name === 'row') {
        number = Number(attributes().r) || number + 1;
        if (number > MOST_ROWS) throw tooManyRows();
        [cells, numeric, column, rowLength] = [[], new Set(), -1, 0];
      }
    },
    text(text) {
      if (isValue && value.length <= LONGEST_ROW) value += text;
    },
    close(name) {
      isValue = false;
      if (name === 'c') endCell();
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'row' && cells.length > 0) ready.push({ number, cells, numeric });
    },
  })) {
    for (const row of ready.splice(0)) yield { progress, ...row };
  }
}

/** 27 for `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return Math.max(0, column - 1);
}

const plainNumbers = new Intl.NumberFormat('en', {
  useGrouping: false,
  maximumSignificantDigits: 15,
});

function textOf(value: string, type: string, style: number, workbook: Workbook): string {
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'd') return value.slice(0, 10);
  if (type !== 'n') return tidy(unescaped(type === 's' ? workbook.texts.at(Number(value)) : value));
  const number = Number(value);
  if (value.trim() === '' || !Number.isFinite(number)) return tidy(value);
  if (workbook.dateStyles.has(style)) {
    const date = new Date(workbook.epoch + Math.round(number * DAY_MS));
    return isNaN(date.getTime()) ? '#VALUE!' : date.toISOString().slice(0, 10);
  }
  // Fifteen digits are what a spreadsheet shows: 33.61 is stored as 33.609999999999999.
  return /^[1-9]\d{0,11}(\.\d?[1-9])?$/.test(value) ? value : plainNumbers.format(number);
}

/** A workbook writes a character that XML cannot carry as `_x000D_`. */
function unescaped(text: string): string {
  return text.includes('_x')
    ? text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}
