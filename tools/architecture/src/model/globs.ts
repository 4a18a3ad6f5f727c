import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';

/** A glob without a leading `./` or a closing slash. The root itself is `''`. */
export function tidy(glob: string): string {
  return glob.replace(/^\.(\/|$)/, '').replace(/\/+$/, '');
}

/** Makes a test of whether a glob names a path, or a folder that it lies in. */
export function globTest(glob: string): (path: string) => boolean {
  const pattern = tidy(glob);
  if (pattern === '') return () => true;
  const expression = picomatch.makeRe(`${pattern}{,/**}`, { dot: true });
  // Folders such as `app/(shop)` and `pages/[id]` look like globs, and may be meant to the letter.
  return (path) => expression.test(path) || isWithin(path, pattern);
}

/** Makes a test from a list of globs, in which a leading `!` takes its matches out. */
export function globsTest(globs: readonly string[]): (path: string) => boolean {
  const wanted = globs.filter((glob) => !glob.startsWith('!')).map(globTest);
  const unwanted = globs.filter((glob) => glob.startsWith('!')).map((g) => globTest(g.slice(1)));
  if (wanted.length === 0) return () => false;
  return memoised(
    (path) => wanted.some((test) => test(path)) && !unwanted.some((test) => test(path)),
  );
}

/** Whether a path is a folder, or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  return (
    folder === '' || path === folder || (path.startsWith(folder) && path[folder.length] === '/')
  );
}

/** The path of a file in a folder, which may be the root. */
export function inFolder(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

/** Makes a search for the thing whose folder most closely surrounds a path. */
export function innermost<T extends { readonly folder: string }>(
  things: readonly T[],
): (path: string) => T | undefined {
  const byFolder = new Map(things.map((thing) => [thing.folder, thing]));
  const find: (path: string) => T | undefined = memoised((path) => {
    if (path === '..' || path.startsWith('../')) return undefined;
    const here = byFolder.get(path);
    return (
      here ?? (path === '' ? undefined : find(path.slice(0, Math.max(0, path.lastIndexOf('/')))))
    );
  });
  return find;
}

/** Remembers a function's result for each argument. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, { value: Value }>();
  return (key) => {
    let result = results.get(key);
    if (!result) results.set(key, (result = { value: compute(key) }));
    return result.value;
  };
}

/** The folders on disk that a glob names. A wildcard passes over hidden folders. */
export function foldersMatching(root: string, glob: string): string[] {
  const children = (folder: string): string[] =>
    entriesOf(root, folder)
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => name);
  const below = (folder: string): string[] => [
    folder,
    ...children(folder)
      .filter((name) => !name.startsWith('.'))
      .flatMap((name) => below(inFolder(folder, name))),
  ];
  const found = withoutBraces(tidy(glob)).flatMap((pattern) =>
    pattern
      .split('/')
      .filter((segment) => segment !== '')
      .reduce(
        (folders, segment) => {
          if (segment === '**') return folders.flatMap(below);
          const matches = picomatch(segment);
          return folders.flatMap((folder) => {
            const names = children(folder);
            const chosen = names.includes(segment) ? [segment] : names.filter((n) => matches(n));
            return chosen.map((name) => inFolder(folder, name));
          });
        },
        [''],
      ),
  );
  return [...new Set(found)].sort();
}

/** Yields the files on disk below a folder, outside node_modules and the folders that `skips` names. */
export function* filesBelow(
  root: string,
  folder: string,
  skips: (folder: string) => boolean = () => false,
): Generator<string> {
  for (const entry of entriesOf(root, folder)) {
    const path = inFolder(folder, entry.name);
    if (!entry.isDirectory()) yield path;
    else if (!skips(path)) yield* filesBelow(root, path, skips);
  }
}

/** Whether any file on disk matches a glob. */
export function anyFileMatches(root: string, glob: string): boolean {
  const matches = globTest(glob);
  const start = picomatch.scan(tidy(glob)).base.replace(/\/?[^/]*$/, '');
  for (const path of filesBelow(root, start)) if (matches(path)) return true;
  return false;
}

function withoutBraces(glob: string): string[] {
  const [whole, choices] = /\{([^{}]*,[^{}]*)\}/.exec(glob) ?? [];
  if (whole === undefined || choices === undefined) return [glob];
  return choices.split(',').flatMap((choice) => withoutBraces(glob.replace(whole, () => choice)));
}

function entriesOf(root: string, folder: string): Dirent[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true }).filter(
      ({ name }) => name !== 'node_modules' && name !== '.git',
    );
  } catch {
    // The reader reports a folder that cannot be read. Here it holds no match.
    return [];
  }
}
