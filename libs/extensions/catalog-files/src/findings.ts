/** Something wrong or worth knowing about a file. Rows are counted as a spreadsheet shows them. */
export interface Finding {
  readonly code: string;
  readonly message: string;
  readonly row?: number;
  readonly column?: string;
}

/** A finding as a format makes it, with the column under the format's own key. */
export type Note = Finding;

/** Where a format reports. A note with no row is made once, however often it is given. */
export interface Notes {
  readonly error: (note: Note) => void;
  readonly warning: (note: Note) => void;
}

/** A fault in a cell, or one that stops the whole file from being read. */
export class Fault extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly place: Pick<Finding, 'row' | 'column'> = {},
  ) {
    super(message);
  }
}

const MOST_LISTED = 100;

/** Keeps the first findings and counts the rest, so that a file full of faults takes bounded memory. */
export class Findings {
  readonly #listed: Finding[] = [];
  readonly #codes = new Set<string>();
  #count = 0;

  get count(): number {
    return this.#count;
  }

  has(code: string): boolean {
    return this.#codes.has(code);
  }

  copy(): Findings {
    const copy = new Findings();
    copy.#listed.push(...this.#listed);
    copy.#count = this.#count;
    return copy;
  }

  add({ code, message, place }: Pick<Fault, 'code' | 'message' | 'place'>): void {
    const { row, column } = place;
    if (row === undefined && this.#listed.some((one) => one.message === message)) return;
    const isNewKind = row === undefined || !this.#codes.has(code);
    this.#codes.add(code);
    // The first of each kind is listed even past the limit, so that a common kind hides no rare one.
    if (++this.#count > MOST_LISTED && !isNewKind) return;
    const where = row === undefined ? '' : `Row ${row}${column ? `, column "${column}"` : ''}: `;
    this.#listed.push({ code, message: `${where}${message}`, ...place });
  }

  list(): Finding[] {
    const listed = this.#listed.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
    const more = this.#count - listed.length;
    return more > 0 ? [...listed, { code: 'more', message: `... and ${more} more.` }] : listed;
  }
}

export function notesFor(
  layout: { headerOf(column: string): string },
  errors: Findings,
  warnings: Findings,
): Notes {
  const into =
    (findings: Findings) =>
    ({ code, message, row, column: key = '' }: Note): void => {
      const column = layout.headerOf(key);
      findings.add({
        code,
        message,
        place: { ...(row !== undefined && { row }), ...(column !== '' && { column }) },
      });
    };
  return { error: into(errors), warning: into(warnings) };
}

/** A cell's text for a message: short, on one line, and unable to send commands to a terminal. */
export function quoted(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 60)}...` : line}"`;
}
