import { Fault, quoted, type Notes } from '../findings.js';
import type { Cells } from './cells.js';
import { readDay } from './days.js';
import type { Layout } from './layout.js';
import type { SheetRow } from './sheet.js';
import * as values from './values.js';

export interface CellContext {
  readonly layout: Layout;
  readonly numbers: values.NumberFormat;
  readonly notes: Notes;
  readonly weightUnit: values.WeightUnit | undefined;
  readonly imageBase: string | undefined;
}

export function cellsOf({ number: row, cells, numeric }: SheetRow, context: CellContext): Cells {
  const { layout, notes, numbers } = context;
  const raw = (column: string): string => cells[layout.indexOf(column)] ?? '';
  const formatOf = (column: string): values.NumberFormat =>
    numeric?.has(layout.indexOf(column)) ? { ...numbers, mark: '.', shown: new Set() } : numbers;

  function read<T, Blank>(
    column: string,
    parse: (cell: string) => T,
    blank?: Blank,
  ): T | Blank | undefined {
    if (!layout.columns.has(column)) return undefined;
    const cell = raw(column);
    try {
      if (cell.includes('\0')) throw new Fault('not-text', 'The cell contains a NUL character.');
      return cell === '' ? blank : parse(cell);
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && typeof error.code === 'string'))
        throw error;
      notes.error({ code: error.code, message: error.message, row, column });
      return undefined;
    }
  }

  function grams(
    column: string,
    cell: string,
    usual: values.WeightUnit | undefined,
  ): number | undefined {
    const stated =
      values.unitIn(cell) ?? values.unitIn(layout.headerOf(column)) ?? context.weightUnit;
    const unit = stated ?? usual;
    if (!stated && usual !== 'g') {
      const message = `The weights name no unit, and were ${usual ? `taken as ${usual}` : 'left out'}. Pass --weight-unit g, kg, lb or oz.`;
      notes.warning({ code: 'weight-unit-unknown', message });
    }
    return unit && values.readGrams(cell, unit, formatOf(column));
  }

  function image(address: string): string {
    const isRelative = !/^[a-z][a-z\d+.-]*:|^\/\//i.test(address);
    return values.readImageUrl(
      isRelative && context.imageBase
        ? `${context.imageBase.replace(/\/$/, '')}/${address.replace(/^\//, '')}`
        : address,
    );
  }

  return {
    row,
    ...notes,
    raw,
    columns: layout.columns,
    read: (column, parse, blank) => read(column, (cell) => parse(cell, numbers.currency), blank),
    line: (column, blank) => read(column, values.readLine, blank),
    text: (column, blank) => read(column, values.readText, blank),
    flag: (column, blank) => read(column, values.readBoolean, blank),
    day: (column) => read(column, readDay, null),
    choice: (column, choices, blank) =>
      read(column, (cell) => values.readChoice(cell, choices), blank),
    price: (column, blank, currency) =>
      read(
        column,
        (cell) =>
          currency !== undefined
            ? values.readMarketPrice(
                cell,
                { ...formatOf(column), currency },
                layout.headerOf(column),
              )
            : values.readPrice(
                cell,
                formatOf(column),
                layout.headerOf(column),
                cells[layout.currencyAt],
              ),
        blank,
      ),
    number: (column, blank) =>
      read(column, (cell) => values.readNumber(cell, formatOf(column)), blank),
    grams: (column, usual, blank) => read(column, (cell) => grams(column, cell, usual), blank),
    images: (column, several) =>
      read(
        column,
        (cell) =>
          (several ? cell.split(/\s*,\s*(?=https?:|\/)|,\s+/i) : [cell]).filter(Boolean).map(image),
        [],
      ),

    code(column) {
      const code = read(column, values.readCode, null);
      if (!code || !/^\d[.,]\d+E\+\d+$/.test(code)) return code;
      const message = `${quoted(code)} looks like a long number that a spreadsheet has rounded. Format the column as text and enter it again.`;
      notes.warning({ code: 'rounded-code', message, row, column });
      return code;
    },

    stock(column) {
      const count = read(column, (cell) => values.readCount(cell, formatOf(column)), undefined);
      if (count === undefined || count >= 0) return count;
      notes.warning({
        code: 'negative-stock',
        message: `${quoted(raw(column))} is below zero, and was taken as 0.`,
        row,
        column,
      });
      return 0;
    },
  };
}
