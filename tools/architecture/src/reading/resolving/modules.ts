import type { Disk } from '../finding/disk.js';

/** The files that can stand for a module, by the extension that was written, in TypeScript's order. */
const standIns: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
  '.jsx': ['.tsx', '.ts', '.d.ts', '.jsx', '.js'],
  '.mjs': ['.mts', '.d.mts', '.mjs'],
  '.cjs': ['.cts', '.d.cts', '.cjs'],
  '.d.ts': ['.ts', '.tsx', '.d.ts'],
  '.d.mts': ['.mts', '.d.mts'],
  '.d.cts': ['.cts', '.d.cts'],
};
const written = /\.(?:d\.[cm]?ts|[cm]?js|jsx)$/;
const unwritten = ['.ts', '.tsx', '.d.ts', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.json'];

/** The file that a path means, whether its extension is left out or is that of the compiled file. */
export function fileAt(disk: Disk, path: string): string | undefined {
  const extension = written.exec(path)?.[0];
  const file = extension
    ? firstOf(disk, path.slice(0, -extension.length), standIns[extension] ?? [])
    : firstOf(disk, path, ['']);
  return file ?? firstOf(disk, path, unwritten);
}

/** A folder's index file. */
export function indexOf(disk: Disk, folder: string): string | undefined {
  return firstOf(disk, `${folder}/index`, unwritten);
}

/** Whether another file beside this one is read for the same module: its source, or else its declarations. */
export function isShadowed(disk: Disk, path: string): boolean {
  return written.test(path) && !path.endsWith('.jsx') && fileAt(disk, path) !== path;
}

function firstOf(disk: Disk, stem: string, extensions: readonly string[]): string | undefined {
  for (const extension of extensions) if (disk.isFile(stem + extension)) return stem + extension;
  return undefined;
}
