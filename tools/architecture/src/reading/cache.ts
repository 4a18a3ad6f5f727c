import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from '../version.js';
import type { Finder } from './codebase.js';
import type { Parsed } from './parsing/parsed.js';

type Entry = Parsed & { readonly hash: string };

/**
 * Keeps what each file says by itself, under a hash of its content. Where an import leads depends on other files,
 * and is never kept. A cache that cannot be read or written only costs time.
 */
export class Cache {
  readonly #file: string;
  readonly #key: string;
  readonly #before: ReadonlyMap<string, Entry>;
  readonly #now = new Map<string, Entry>();
  #hasChanged = false;

  constructor(folder: string, finders: readonly Finder<unknown>[]) {
    const parser = hashOf(
      readFileSync(new URL(import.meta.resolve('oxc-parser/package.json')), 'utf8'),
    );
    // Commands that use other finders keep a file each, so that they do not empty each other's.
    this.#file = join(
      folder,
      `reading-${hashOf(finders.map(({ name }) => name).join()).slice(0, 8)}`,
    );
    this.#key = JSON.stringify([build, parser, finders.map(({ name, key }) => [name, key])]);
    this.#before = this.#load();
  }

  /** What was kept for this very text, or else what `parse` gives. */
  async get(path: string, text: string, parse: () => Promise<Parsed>): Promise<Entry> {
    const hash = hashOf(text);
    let entry = this.#before.get(path);
    if (entry?.hash !== hash) {
      entry = { ...(await parse()), hash };
      this.#hasChanged = true;
    }
    this.#now.set(path, entry);
    return entry;
  }

  /** Replaces the file in one step, so that another run sees either the old or the new. */
  save(): void {
    if (!this.#hasChanged && this.#now.size === this.#before.size) return;
    const body = JSON.stringify([...this.#now]);
    const draft = `${this.#file}.${randomUUID()}`;
    try {
      mkdirSync(dirname(draft), { recursive: true });
      try {
        writeFileSync(draft, `${hashOf(this.#key + body)}\n${body}`);
        renameSync(draft, this.#file);
      } finally {
        rmSync(draft, { force: true });
      }
    } catch {
      // The next run parses again.
    }
  }

  /** The first line seals the key and the rest together, so damage of any kind empties the cache. */
  #load(): Map<string, Entry> {
    try {
      const [seal, body = ''] = readFileSync(this.#file, 'utf8').split('\n');
      if (seal !== hashOf(this.#key + body)) return new Map();
      // The seal shows that `save` wrote this.
      return new Map(JSON.parse(body) as [string, Entry][]);
    } catch {
      return new Map();
    }
  }
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
