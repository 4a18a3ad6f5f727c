import { NumberList } from './number-list.js';
import type { TemporaryFile } from './temporary-file.js';
import { TextIndex } from './text-index.js';

const BUFFER_BYTES = 1 << 16;

/**
 * Rows grouped by key, kept in a file. Memory holds only where each group's rows are, so a catalogue
 * of any size can be checked whole, with a product's rows in any order, before one is written.
 */
export class Spool<Row> {
  readonly #file: TemporaryFile;
  /** A row that has the key, by its index. */
  #byKey = new TextIndex();
  /** Where each row ends in the file. */
  readonly #ends = new NumberList();
  /** For each row an earlier one of its group. A group's first row has itself. */
  readonly #earlier = new NumberList();
  #unwritten: string[] = [];
  #size = 0;
  #count = 0;

  constructor(file: TemporaryFile) {
    this.#file = file;
  }

  get count(): number {
    return this.#count;
  }

  /** A row with several keys makes one group of all theirs. */
  add(keys: readonly string[], row: Row): void {
    const index = this.#ends.length;
    this.#earlier.push(index);
    this.#count++;
    for (const key of keys) {
      const other = this.#byKey.add(key, index);
      if (other !== undefined) this.#join(index, other);
    }
    const line = `${JSON.stringify(row)}\n`;
    this.#ends.push((this.#size += Buffer.byteLength(line)));
    this.#unwritten.push(line);
    if (this.#size - this.#file.size > BUFFER_BYTES) this.#flush();
  }

  /** Each group's rows, in the order they were added. */
  *groups(): Generator<Row[]> {
    this.#flush();
    this.#byKey = new TextIndex();
    // For each row the next of its group, or 0 after the last.
    const next = new Uint32Array(this.#ends.length);
    for (let index = next.length - 1; index > 0; index--) {
      const first = this.#firstOf(index);
      if (first !== index) [next[index], next[first]] = [next[first] ?? 0, index];
    }
    for (let first = 0; first < next.length; first++) {
      if (this.#earlier.get(first) !== first) continue;
      let [text, from] = ['', first];
      do {
        let to = from;
        while (next[to] === to + 1) to++;
        text += this.#file.read(this.#ends.get(from - 1), this.#ends.get(to)).toString();
        from = next[to] ?? 0;
      } while (from > 0);
      // These are the lines that `add` wrote.
      yield text
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line) as Row);
    }
  }

  #join(one: number, other: number): void {
    const [a, b] = [this.#firstOf(one), this.#firstOf(other)];
    if (a === b) return;
    this.#earlier.set(Math.max(a, b), Math.min(a, b));
    this.#count--;
  }

  /** Shortens the way as it goes, so that a long chain is walked only once. */
  #firstOf(index: number): number {
    let at = index;
    while (this.#earlier.get(at) !== at) {
      this.#earlier.set(at, this.#earlier.get(this.#earlier.get(at)));
      at = this.#earlier.get(at);
    }
    return at;
  }

  #flush(): void {
    this.#file.append(Buffer.from(this.#unwritten.join('')));
    this.#unwritten = [];
  }
}
