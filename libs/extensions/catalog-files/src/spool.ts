import { closeSync, openSync, readSync, writeSync } from 'node:fs';

/**
 * Rows grouped by key, kept in a file. Memory holds only where each group's rows are, so a catalogue
 * of any size can be checked whole, with a product's rows in any order, before one is written.
 */
export class Spool<Row> {
  readonly #file: number;
  /** By key: the start and end of each run of its rows. */
  readonly #runs = new Map<string, number[]>();
  #size = 0;

  constructor(path: string) {
    this.#file = openSync(path, 'w+');
  }

  add(key: string, row: Row): void {
    const line = Buffer.from(`${JSON.stringify(row)}\n`);
    const start = this.#size;
    for (let done = 0; done < line.length;) done += writeSync(this.#file, line, done);
    this.#size += line.length;

    const runs = this.#runs.get(key);
    if (!runs) this.#runs.set(key, [start, this.#size]);
    else if (runs.at(-1) === start) runs[runs.length - 1] = this.#size;
    else runs.push(start, this.#size);
  }

  /** Each key with its rows, in the order the keys first came. */
  *groups(): Generator<[string, Row[]]> {
    for (const [key, runs] of this.#runs) {
      let text = '';
      for (let index = 0; index < runs.length; index += 2) {
        const [start = 0, end = 0] = runs.slice(index, index + 2);
        const bytes = Buffer.allocUnsafe(end - start);
        readSync(this.#file, bytes, 0, bytes.length, start);
        text += bytes.toString();
      }
      // These are the lines that `add` wrote.
      yield [
        key,
        text
          .trimEnd()
          .split('\n')
          .map((line) => JSON.parse(line) as Row),
      ];
    }
  }

  close(): void {
    closeSync(this.#file);
  }
}
