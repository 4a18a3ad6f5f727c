import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { memoised } from '../../model/globs.js';

/** Gives a file's text, or nothing if there is no such file. It is asked only about what looks unused. */
export type Texts = (path: string) => string;

/** Something that nothing uses, and where it is declared. */
export interface Leftover {
  readonly file: string;
  readonly name: string;
  readonly line: number;
}

/** Reads the files below a root, each once. */
export function textsOf(root: string): Texts {
  return memoised((path) => {
    try {
      return readFileSync(resolve(root, path), 'utf8');
    } catch {
      // Most paths that are asked for are guesses, such as where a package is installed.
      return '';
    }
  });
}
