const MOST_ROWS_KEPT = 10_000;
const MOST_RANGES = 30;

/** The rows that share one reason for a warning. Memory is bounded however many they are. */
export class SkippedRows {
  readonly #rows: number[] = [];
  #count = 0;

  get count(): number {
    return this.#count;
  }

  add(row: number): void {
    if (++this.#count <= MOST_ROWS_KEPT) this.#rows.push(row);
  }

  /** Such as `2-40, 43`. */
  ranges(): string {
    const ranges: [number, number][] = [];
    for (const row of this.#rows.toSorted((a, b) => a - b)) {
      const last = ranges.at(-1);
      if (last && row <= last[1] + 1) last[1] = row;
      else ranges.push([row, row]);
    }
    const text = ranges
      .slice(0, MOST_RANGES)
      .map(([first, last]) => (first === last ? first : `${first}-${last}`))
      .join(', ');
    return ranges.length > MOST_RANGES || this.#count > MOST_ROWS_KEPT ? `${text} and more` : text;
  }
}
