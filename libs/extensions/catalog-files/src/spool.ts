import { closeSync, openSync, readSync, writeSync } from 'node:fs';

const BUFFER_BYTES = 1 << 20;

interface Group {
  /** The start and end of each run of its rows. */
  runs: number[];
  joined?: Group;
}

/**
 * Rows grouped by key, kept in a file. Memory holds only where each group's rows are, so a catalogue
 * of any size can be checked whole, with a product's rows in any order, before one is written.
 */
export class Spool<Row> {
  readonly #file: number;
  readonly #byKey = new Map<string, Group>();
  readonly #groups = new Set<Group>();
  #unwritten: string[] = [];
  #written = 0;
  #size = 0;

  constructor(path: string) {
    this.#file = openSync(path, 'w+');
  }

  get count(): number {
    return this.#groups.size;
  }

  /** A row with several keys makes one group of all theirs. */
  add(keys: readonly string[], row: Row): void {
    const [group = { runs: [] }, ...others] = new Set(
      keys.flatMap((key) => this.#groupOf(key) ?? []),
    );
    this.#groups.add(group);
    for (const other of others) {
      for (const offset of other.runs) group.runs.push(offset);
      other.joined = group;
      this.#groups.delete(other);
    }
    for (const key of keys) this.#byKey.set(key, group);

    const line = `${JSON.stringify(row)}\n`;
    const start = this.#size;
    this.#size += Buffer.byteLength(line);
    if (group.runs.at(-1) === start) group.runs[group.runs.length - 1] = this.#size;
    else if (group.runs.length > 0) group.runs.push(start, this.#size);
    // Pushing onto an empty list would reserve room for many more.
    else group.runs = [start, this.#size];
    this.#unwritten.push(line);
    if (this.#size - this.#written > BUFFER_BYTES) this.#flush();
  }

  /** Each group's rows, in the order they were added. */
  *groups(): Generator<Row[]> {
    this.#flush();
    this.#byKey.clear();
    for (const { runs } of this.#groups) {
      // Runs do not overlap, so sorting keeps each start beside its end.
      runs.sort((a, b) => a - b);
      let text = '';
      for (let index = 0; index < runs.length; index += 2) {
        const [start = 0, end = 0] = runs.slice(index, index + 2);
        const bytes = Buffer.allocUnsafe(end - start);
        readSync(this.#file, bytes, 0, bytes.length, start);
        text += bytes.toString();
      }
      // These are the lines that `add` wrote.
      yield text
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line) as Row);
    }
  }

  close(): void {
    closeSync(this.#file);
  }

  #groupOf(key: string): Group | undefined {
    let group = this.#byKey.get(key);
    while (group?.joined) group = group.joined;
    return group;
  }

  #flush(): void {
    const bytes = Buffer.from(this.#unwritten.join(''));
    for (let done = 0; done < bytes.length;) done += writeSync(this.#file, bytes, done);
    [this.#unwritten, this.#written] = [[], this.#size];
  }
}
