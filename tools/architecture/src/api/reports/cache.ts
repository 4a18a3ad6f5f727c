import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Model } from '../../model/model.js';
import { build } from '../../version.js';
import { typedFileOf, type Entry, type Files } from '../entries.js';
import type { PublishedApi } from './report.js';

/** Keeps each library's API for as long as nothing that it was derived from changes. */
export interface ApiCache {
  remember(
    folder: string,
    entries: readonly Entry[],
    isFollowed: (path: string) => boolean,
    derive: () => Promise<{ api: PublishedApi; sources: ReadonlyMap<string, string> }>,
  ): Promise<PublishedApi>;
  save(): void;
}

interface Kept {
  readonly paths: readonly string[];
  readonly key: string;
  readonly api: PublishedApi;
}

export function openCache({ root, cacheFolder }: Model, files: Files): ApiCache {
  if (cacheFolder === undefined)
    return { remember: async (...[, , , derive]) => (await derive()).api, save: () => undefined };
  const file = join(cacheFolder, 'api-reports.json');
  const tool = hashOfTool();
  const kept = load(file);
  let hasChanged = false;

  return {
    async remember(folder, entries, isFollowed, derive) {
      // Besides each file's text, it matters where its imports lead and whether they are followed.
      const keyOf = (sources: readonly (readonly [string, string])[]): string =>
        hashOf([
          tool,
          JSON.stringify(entries),
          ...sources.flatMap(([path, text]) => [
            path,
            text,
            ...(files.get(path)?.imports ?? []).map(({ target }) => {
              const to = target.kind === 'file' ? typedFileOf(target.path, files) : '';
              return files.has(to) && isFollowed(to) ? to : '';
            }),
          ]),
        ]);
      const known = kept.get(folder);
      if (known?.paths.every((path) => files.has(path))) {
        const read = (path: string): string => readFileSync(join(root, path), 'utf8');
        if (known.key === keyOf(known.paths.map((path) => [path, read(path)]))) return known.api;
      }
      const { api, sources } = await derive();
      kept.set(folder, { paths: [...sources.keys()], key: keyOf([...sources]), api });
      hasChanged = true;
      return api;
    },
    save() {
      if (!hasChanged) return;
      const body = JSON.stringify([...kept]);
      try {
        mkdirSync(cacheFolder, { recursive: true });
        writeFileSync(`${file}.${process.pid}`, `${hashOf([body])}\n${body}`);
        renameSync(`${file}.${process.pid}`, file);
      } catch {
        // A checkout that cannot be written to is checked without a cache.
      }
    },
  };
}

/** A file that is missing or damaged is an empty cache. */
function load(file: string): Map<string, Kept> {
  try {
    const [hash, body = ''] = readFileSync(file, 'utf8').split('\n');
    // The hash shows that `save` wrote this.
    return new Map(hash === hashOf([body]) ? (JSON.parse(body) as [string, Kept][]) : []);
  } catch {
    return new Map();
  }
}

/** The code that derives a report is one of its inputs: this package's, and the parser's. */
function hashOfTool(): string {
  const parsers = ['oxc-parser', 'oxc-transform'].map((name) =>
    readFileSync(new URL(import.meta.resolve(`${name}/package.json`)), 'utf8'),
  );
  return hashOf([build.hash, ...parsers]);
}

function hashOf(texts: readonly string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('hex');
}
