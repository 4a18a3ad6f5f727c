import { makeRepository } from '../repository.fixture.js';
import type { Codebase, ReadingOptions } from './codebase.js';
import { readCodebase } from './read-codebase.js';

/** The files of a made-up repository. An object is written as JSON. */
export type Files = Readonly<Record<string, string | object>>;

/** Makes a repository, and returns its root. */
export function repositoryOf(files: Files): string {
  const contentOf = (content: string | object) =>
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : JSON.stringify(content);
  return makeRepository(
    Object.fromEntries(Object.entries(files).map(([path, content]) => [path, contentOf(content)])),
  );
}

/** The paths that are read in a folder. */
export async function pathsIn(root: string, options?: ReadingOptions): Promise<string[]> {
  return (await readCodebase(root, options)).files.map(({ path }) => path);
}

/** Where each import of a file leads, in a word or two. */
export function targetsIn({ files }: Codebase, path: string): Record<string, string> {
  const imports = files.find((file) => file.path === path)?.imports ?? [];
  return Object.fromEntries(
    imports.map(({ specifier, target }) => [
      specifier,
      target.kind === 'file'
        ? target.path
        : target.kind === 'unresolved'
          ? target.kind
          : `${target.missing ? 'missing' : target.kind} ${target.name}`,
    ]),
  );
}
