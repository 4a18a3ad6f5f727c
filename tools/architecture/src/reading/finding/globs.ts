import picomatch from 'picomatch';
import { isWithin } from './disk.js';

/** Tests paths against globs, whose stars match dot-files too. */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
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
