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

/** Whether a file was compiled from another beside it, which is read in its place. */
export function isShadowed(disk: Disk, path: string): boolean {
  if (!written.test(path) || path.endsWith('.jsx')) return false;
  const first = fileAt(disk, path) ?? path;
  // Declarations do not show what JavaScript imports. Only in an installed package do they stand for it.
  return first !== path && (!written.test(first) || path.includes('/node_modules/'));
}

function firstOf(disk: Disk, stem: string, extensions: readonly string[]): string | undefined {
  for (const extension of extensions) if (disk.isFile(stem + extension)) return stem + extension;
  return undefined;
}
