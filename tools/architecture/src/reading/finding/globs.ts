import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';
import { isWithin } from './disk.js';

/** Tests paths against globs. Most are plain names and stars, and for those the glob library is not loaded. */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  if (globs.every((glob) => /^(?:\*|[\w-]+)(?:\/(?:\*|[\w-]+))*$/.test(glob))) {
    const pattern = new RegExp(`^(?:${globs.join('|').replaceAll('*', '[^/]+')})$`);
    return (path) => pattern.test(path);
  }
  const picomatch: typeof Picomatch = createRequire(import.meta.url)('picomatch');
  const matches = picomatch(globs.filter(Boolean), { dot: true });
  return (path) => matches(path);
}

/** Tests paths against the user's globs. Each also names all below it, and one with a leading `!` takes its matches out. */
export function selectionOf(globs: readonly string[]): (path: string) => boolean {
  const testOf = (list: readonly string[]) => {
    const tidy = list.map((glob) => glob.replace(/^!?(?:\.(?:\/|$))?|\/+$/g, '') || '**');
    const matches = matcherOf(tidy.map((glob) => `${glob}{,/**}`));
    // Folders such as `app/(shop)` look like globs, and may be meant to the letter.
    return (path: string) => matches(path) || tidy.some((glob) => isWithin(path, glob));
  };
  const wanted = testOf(globs.filter((glob) => !glob.startsWith('!')));
  const unwanted = testOf(globs.filter((glob) => glob.startsWith('!')));
  return (path) => wanted(path) && !unwanted(path);
}
