import { SkippedRows } from './skipped-rows.js';

/** Something wrong or worth knowing about a file. Rows are counted as a spreadsheet shows them. */
export interface Finding {
  readonly code: string;
  readonly message: string;
  readonly row?: number;
  readonly column?: string;
  /** How many rows or findings this one sums up. */
  readonly count?: number;
}

/** A finding as a format makes it, with the column under the format's own key. */
export interface Note extends Finding {
  /** Such as `left out for having no price`. Rows with the same reason are counted together. */
  readonly reason?: string;
}

/** A column of a file, and the field that it was read as. */
export interface FileColumn {
  readonly header: string;
  /** Absent if the column was not read. */
  readonly field?: string;
}

/** How a file was read, as far as that was found out. */
export interface ReadAs {
  readonly format?: string;
  readonly columns?: readonly FileColumn[];
}

/** Where a format reports. A note with no row is made once, however often it is given. */
export interface Notes {
  readonly error: (note: Note) => void;
  readonly warning: (note: Note) => void;
}

/** A fault in a cell, or one that stops the whole file from being read. */
export class Fault extends Error {
  /** Set for a fault that stops the file after its header was read. */
  readAs: ReadAs = {};

  constructor(
    readonly code: string,
    message: string,
    readonly place: Pick<Finding, 'row' | 'column'> = {},
  ) {
    super(message);
  }
}

const MOST_LISTED = 100;
/** A reason may quote the file, so a file could have any number of them. */
const MOST_REASONS = 50;

/** Keeps the first findings and counts the rest, so that a file full of faults takes bounded memory. */
export class Findings {
  readonly #listed: Finding[] = [];
  readonly #codes = new Set<string>();
  readonly #reasons = new Map<string, SkippedRows>();
  readonly #unlisted = new Map<string, number>();
  #count = 0;
  #withoutReason = 0;

  get count(): number {
    return this.#count;
  }

  has(code: string): boolean {
    return this.#codes.has(code);
  }

  /** For findings about the whole file, which have no row. */
  copy(): Findings {
    const copy = new Findings();
    for (const { code, message, ...place } of this.#listed) copy.add({ code, message, place });
    return copy;
  }

  add({ code, message, place }: Pick<Fault, 'code' | 'message' | 'place'>, reason?: string): void {
    const { row, column } = place;
    if (row === undefined && this.#listed.some((one) => one.message === message)) return;
    const isListed = row === undefined || this.#hasRoomFor(code, row, reason);
    this.#codes.add(code);
    this.#count++;
    const where = row === undefined ? '' : `Row ${row}${column ? `, column "${column}"` : ''}: `;
    if (isListed) this.#listed.push({ code, message: `${where}${message}`, ...place });
  }

  list(): Finding[] {
    const list = this.#listed.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
    for (const [reason, rows] of this.#reasons) {
      const { count } = rows;
      const message = `${count} rows were ${reason}: rows ${rows.ranges()}.`;
      if (count > 1) list.push({ code: 'rows-counted', message, count });
    }
    const more = [...this.#unlisted];
    const count = more.reduce((sum, [, some]) => sum + some, 0);
    const kinds = more.map(([code, some]) => `${some} ${code}`).join(', ');
    const message = `... and ${count} more${this.#codes.size > 1 ? `: ${kinds}` : ''}.`;
    return count > 0 ? [...list, { code: 'more', message, count }] : list;
  }

  /** Each reason has room of its own, and so has the first of each code. A common kind then hides no rare one. */
  #hasRoomFor(code: string, row: number, reason: string | undefined): boolean {
    if (reason !== undefined && (this.#reasons.has(reason) || this.#reasons.size < MOST_REASONS)) {
      const rows = this.#reasons.get(reason) ?? new SkippedRows();
      this.#reasons.set(reason, rows);
      rows.add(row);
      return rows.count <= MOST_LISTED;
    }
    if (++this.#withoutReason <= MOST_LISTED || !this.#codes.has(code)) return true;
    this.#unlisted.set(code, (this.#unlisted.get(code) ?? 0) + 1);
    return false;
  }
}

export function notesFor(
  layout: { headerOf(column: string): string },
  errors: Findings,
  warnings: Findings,
): Notes {
  const into =
    (findings: Findings) =>
    ({ code, message, row, reason, column: key = '' }: Note): void => {
      const column = layout.headerOf(key);
      const place = { ...(row !== undefined && { row }), ...(column !== '' && { column }) };
      findings.add({ code, message, place }, reason);
    };
  return { error: into(errors), warning: into(warnings) };
}

/** A cell's text for a message: short, on one line, and unable to send commands to a terminal. */
export function quoted(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 60)}...` : line}"`;
}
