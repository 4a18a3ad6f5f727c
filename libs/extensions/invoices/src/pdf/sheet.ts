import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { plainText } from '../plain-text.js';
import type { Fonts } from './fonts.js';
import { createTypesetter, type Run } from './typesetter.js';

/** Text in one style. Sizes are in points. */
export interface Text {
  readonly text: string;
  readonly size?: number;
  readonly bold?: boolean;
  readonly muted?: boolean;
}

/** Texts above one another. Whatever is empty is left out. */
export type Cell = readonly (Text | string | false | null | undefined)[];

/** A column's width in points. Columns with none share what is left. */
export interface Column {
  readonly width?: number;
  readonly right?: boolean;
}

/** Cells side by side. */
export interface Row {
  readonly columns: readonly Column[];
  readonly cells: readonly Cell[];
  /** Points above and below the text. */
  readonly padding?: number;
  readonly shaded?: boolean;
  /** A line under the row, from this column on. */
  readonly ruleFrom?: number;
}

/** Pages that fill from the top. */
export interface Sheet {
  /** Adds rows, on one page if they fit on one. */
  add(...rows: readonly Row[]): void;
  /** Adds rows under a heading that each page repeats. */
  table(heading: Row, rows: readonly Row[]): void;
  skip(points: number): void;
  /** Puts a footer on each page, and gives the file. */
  finish(footer: (page: number, pages: number) => Row): Promise<Buffer>;
}

/** What a PDF says of itself. `country` decides the size of the paper. */
export interface SheetOptions {
  readonly title: string;
  readonly locale: string;
  readonly country: string;
}

interface SetLine {
  readonly runs: readonly Run[];
  readonly size: number;
  readonly muted: boolean;
}

const [MARGIN, FOOTER, GUTTER, LEADING] = [50, 76, 6, 1.42];
const onLetterPaper = ['US', 'CA', 'MX', 'PH', 'CL', 'CO'];

const heightOf = (lines: readonly SetLine[]): number =>
  lines.reduce((all, { size }) => all + size * LEADING, 0);

/** Starts a PDF. */
export function createSheet({ title, locale, country }: SheetOptions, fonts: Fonts): Sheet {
  const pdf = new PDFDocument({
    size: onLetterPaper.includes(country) ? 'LETTER' : 'A4',
    margin: 0,
    font: '',
    bufferPages: true,
    lang: locale,
    displayTitle: true,
    info: { Title: plainText(title), Creator: 'Mortise' },
  });
  const typeset = createTypesetter(fonts, locale);
  const [right, bottom] = [pdf.page.width - MARGIN, pdf.page.height - FOOTER];
  let y = MARGIN;

  /** Where each column starts, and last where the final one ends. */
  function edgesOf({ columns }: Row): number[] {
    const fixed = columns.reduce((all, { width = 0 }) => all + width, 0);
    const share = (right - MARGIN - fixed) / columns.filter(({ width }) => !width).length;
    let x = MARGIN;
    return [x, ...columns.map(({ width = share }) => (x += width))];
  }

  function linesOf(row: Row): SetLine[][] {
    const edges = edgesOf(row);
    return row.cells.map((cell, index) =>
      cell.flatMap((entry) => {
        const style: Text = typeof entry === 'object' && entry ? entry : { text: entry || '' };
        const { text, size = 9, bold = false, muted = false } = style;
        const width = (edges[index + 1] ?? 0) - (edges[index] ?? 0) - 2 * GUTTER;
        const lines = text === '' ? [] : typeset(text, width / size, bold);
        return lines.map((runs) => ({ runs, size, muted }));
      }),
    );
  }

  const heightOfRow = ({ padding = 0 }: Row, cells: readonly SetLine[][]): number =>
    Math.max(0, ...cells.map(heightOf)) + 2 * padding;

  function draw(row: Row, cells: readonly SetLine[][]): void {
    const [edges, height] = [edgesOf(row), heightOfRow(row, cells)];
    if (row.shaded) pdf.rect(MARGIN, y, right - MARGIN, height).fill('#f1f2f4');
    cells.forEach((lines, index) => {
      let top = y + (row.padding ?? 0);
      for (const { runs, size, muted } of lines) {
        const width = runs.reduce((all, run) => all + run.width * size, 0);
        const isRight = row.columns[index]?.right;
        let x = isRight ? (edges[index + 1] ?? 0) - GUTTER - width : (edges[index] ?? 0) + GUTTER;
        pdf.fillColor(muted ? '#5b6068' : '#16181d').fontSize(size);
        for (const run of runs) {
          // PDFKit takes an opened font, though its types do not say so.
          pdf.font(run.font as unknown as Buffer);
          // With `features` it shapes the run whole, and not word by word.
          const how = { lineBreak: false, baseline: 'alphabetic' as const, features: [] };
          pdf.text(run.text, x, top + size * 1.07, how);
          x += run.width * size;
        }
        top += size * LEADING;
      }
    });
    y += height;
    if (row.ruleFrom === undefined) return;
    pdf.moveTo(edges[row.ruleFrom] ?? MARGIN, y).lineTo(right, y);
    pdf.lineWidth(0.5).stroke('#cfd2d8');
  }

  function turnPage(heading?: Row): void {
    pdf.addPage();
    y = MARGIN;
    if (heading) draw(heading, linesOf(heading));
  }

  /** A row moves to the next page whole, unless it is so tall that it had better be cut. */
  function place(row: Row, heading?: Row): void {
    const cells = linesOf(row);
    while (y + heightOfRow(row, cells) > bottom) {
      if (heightOfRow(row, cells) > bottom / 2) {
        const room = bottom - y - 2 * (row.padding ?? 0);
        const fitting = (lines: SetLine[]): number =>
          lines.filter((_, index) => heightOf(lines.slice(0, index + 1)) <= room).length;
        draw(
          row,
          cells.map((lines) => lines.splice(0, fitting(lines))),
        );
      }
      turnPage(heading);
    }
    draw(row, cells);
  }

  function keepTogether(rows: readonly Row[]): void {
    const height = rows.reduce((all, row) => all + heightOfRow(row, linesOf(row)), 0);
    if (y + height > bottom && height <= bottom / 2) turnPage();
  }

  return {
    add(...rows) {
      keepTogether(rows);
      for (const row of rows) place(row);
    },
    table(heading, rows) {
      keepTogether([heading, ...rows.slice(0, 1)]);
      place(heading);
      for (const row of rows) place(row, heading);
    },
    skip(points) {
      y += points;
    },
    finish(footer) {
      const { count } = pdf.bufferedPageRange();
      for (let page = 0; page < count; page++) {
        pdf.switchToPage(page);
        y = bottom + 18;
        const row = footer(page + 1, count);
        draw(row, linesOf(row));
      }
      pdf.end();
      return buffer(pdf);
    },
  };
}
