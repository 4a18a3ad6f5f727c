import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isJavaScript, typedFileOf, type Files } from '../entries.js';
import { closureOf, type Closure } from './closure.js';
import { declarationsOf, type Declarations } from './declarations.js';
import type { Fault } from './faults.js';

/** Reads entry points, and derives each file's declarations once. */
export interface Reader {
  /** Follows names into the files that `isFollowed` accepts. */
  closureOf(entry: string, isFollowed: (path: string) => boolean): Closure;
  /** The text of each file that was opened. */
  readonly sources: ReadonlyMap<string, string>;
}

export function createReader(root: string, files: Files): Reader {
  const sources = new Map<string, string>();
  const opened = new Map<string, Declarations>();

  function open(path: string): Declarations {
    const known = opened.get(path);
    if (known) return known;
    const source = readFileSync(join(root, path), 'utf8');
    const text = isJavaScript(path) ? '' : source.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
    const file = declarationsOf(path, text);
    sources.set(path, source);
    opened.set(path, file);
    return file;
  }

  return {
    sources,
    closureOf(entry, isFollowed) {
      const untyped = new Set(isJavaScript(entry) ? [entry] : []);
      const closure = closureOf(open(entry), (file, specifier) => {
        const { target } =
          files.get(file.path)?.imports.find((one) => one.specifier === specifier) ?? {};
        const path = target?.kind === 'file' ? typedFileOf(target.path, files) : '';
        if (!files.has(path) || !isFollowed(path)) return undefined;
        if (isJavaScript(path) && !file.effects.includes(specifier)) untyped.add(path);
        return open(path);
      });
      return { ...closure, faults: [...[...untyped].map(withoutTypes), ...closure.faults] };
    },
  };
}

function withoutTypes(file: string): Fault {
  const message =
    'JavaScript declares no types. Put a declaration file (.d.ts) beside it, write it in TypeScript, or take the library out of `api.of`.';
  return { file, line: 1, message };
}
