/** Something wrong or worth knowing about a file. Rows are counted as a spreadsheet shows them. */
export interface Finding {
  readonly code: string;
  readonly message: string;
  readonly row?: number;
  readonly column?: string;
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
  #count = 0;

  get count(): number {
    return this.#count;
  }

  add({ code, message, place }: Pick<Fault, 'code' | 'message' | 'place'>): void {
    if (++this.#count > MOST_LISTED) return;
    const { row, column } = place;
    const where = row === undefined ? '' : `Row ${row}${column ? `, column "${column}"` : ''}: `;
    this.#listed.push({ code, message: `${where}${message}`, ...place });
  }

  list(): Finding[] {
    const listed = this.#listed.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
    const more = this.#count - listed.length;
    return more > 0 ? [...listed, { code: 'more', message: `... and ${more} more.` }] : listed;
  }
}

/** A cell's text for a message: short, on one line, and unable to send commands to a terminal. */
export function quoted(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 60)}...` : line}"`;
}
