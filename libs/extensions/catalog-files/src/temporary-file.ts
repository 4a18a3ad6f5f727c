import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';

/**
 * Disk space with no name. The file is unlinked as soon as it is open, so the system takes the
 * space back however the process ends, and nothing is left to clear away.
 */
export class TemporaryFile {
  #descriptor: number | undefined;
  #size = 0;

  constructor() {
    const path = join(tmpdir(), `mortise-import-${randomUUID()}`);
    this.#descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
  }

  get size(): number {
    return this.#size;
  }

  append(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) done += writeSync(this.#open(), bytes, done);
    this.#size += bytes.length;
  }

  /** The bytes from `start` up to `end`, or up to the end of the file. */
  read(start: number, end: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(end, this.#size) - start));
    return bytes.subarray(0, readSync(this.#open(), bytes, 0, bytes.length, start));
  }

  /** Fills `target` from `start`, for a reader that would otherwise leave many buffers to be collected. */
  readInto(target: Buffer, start: number): void {
    readSync(this.#open(), target, 0, target.length, start);
  }

  /** Lets other work run between chunks, so that a server keeps answering. */
  async *chunks(length: number, start = 0, end?: number): AsyncGenerator<Buffer> {
    const last = Math.min(end ?? Infinity, this.#size);
    for (let at = start; at < last; at += length) {
      yield this.read(at, Math.min(at + length, last));
      await setImmediate();
    }
  }

  close(): void {
    closeSync(this.#open());
    this.#descriptor = undefined;
  }

  /** The system gives a closed file's number to the next file, which a late reader must not get. */
  #open(): number {
    if (this.#descriptor === undefined) throw new Error('The temporary file is closed.');
    return this.#descriptor;
  }
}
