import { posix } from 'node:path';
import type { Library, Model } from '../model/model.js';
import type { SourceFile } from '../reading/codebase.js';

/** A file that others may enter a library by. */
export interface Entry {
  readonly specifier: string;
  readonly file: string;
}

/** The source files of a repository, by their paths. */
export type Files = ReadonlyMap<string, SourceFile>;

export function filesOf({ codebase }: Model): Files {
  return new Map(codebase.files.map((file) => [file.path, file]));
}

export function isJavaScript(path: string): boolean {
  return /\.[cm]?jsx?$/.test(path);
}

/** A JavaScript file's types are in the declaration file beside it, if it has one. */
export function typedFileOf(path: string, files: Files): string {
  const beside = path.replace(/\.([cm]?)jsx?$/, '.d.$1ts');
  return files.has(beside) ? beside : path;
}

/** A package's entries, or else the index file of a plain folder. */
export function entriesOf(library: Library, { codebase }: Model, files: Files): Entry[] {
  const own = codebase.packages.find(({ folder }) => folder === library.folder);
  const indexes = ['index', 'src/index']
    .flatMap((stem) => ENDINGS.map((ending) => posix.join(library.folder, stem + ending)))
    .filter((file) => files.has(file))
    .map((file) => ({ specifier: library.folder, file }));
  return (own?.entries ?? indexes.slice(0, 1))
    .filter(({ file }) => /\.[cm]?[jt]sx?$/.test(file))
    .map(({ specifier, file }) => ({ specifier, file: typedFileOf(file, files) }));
}

const ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '.js', '.jsx', '.mjs', '.cjs'];
