// This file is not shipped. In its own repository the package runs from a bundle that is made on
// demand and named by a hash of the source, so it needs no build and is never stale.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The package's own folder. */
export const home = fileURLToPath(new URL('../..', import.meta.url));

const shelf = join(home, 'node_modules/.cache/bundles');
const DAY = 86_400_000;

/**
 * The folder of a bundle of the source as it is now.
 * @returns {string}
 */
export function freshBundle() {
  const hash = hashOfSource();
  const folder = join(shelf, hash);
  if (existsSync(folder)) return folder;

  mkdirSync(shelf, { recursive: true });
  removeOldBundles();
  const draft = mkdtempSync(join(shelf, 'draft-'));
  try {
    bundle(draft, hash);
    // A file that was saved meanwhile must not be kept under the hash of its old text.
    if (hashOfSource() === hash) renameSync(draft, folder);
  } catch (error) {
    // Of several processes that start at once, one renames its draft and the others use that.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return existsSync(folder) ? folder : freshBundle();
}

/** @returns {string} */
function hashOfSource() {
  const files = readdirSync(join(home, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.\w+$/.test(file) && !/\.(test|fixture)\./.test(file))
    .map((file) => `src/${file.replaceAll('\\', '/')}`);
  const hash = createHash('sha256');
  for (const file of ['package.json', 'esbuild.config.mjs', ...files.sort()])
    hash.update(`\0${file}\0`).update(readFileSync(join(home, file)));
  return hash.digest('hex').slice(0, 16);
}

/**
 * @param {string} folder
 * @param {string} hash
 */
function bundle(folder, hash) {
  // Most runs find their bundle ready, and must not pay for loading esbuild.
  /** @type {unknown} */
  const config = createRequire(import.meta.url)('../../esbuild.config.mjs');
  /** @type {{ bundle(folder: string, hash: string): void }} */ (config).bundle(folder, hash);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
}

/** A newer one may still be in use, since a running command loads its parts as it needs them. */
function removeOldBundles() {
  for (const name of readdirSync(shelf)) {
    const made = statSync(join(shelf, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (made < Date.now() - DAY) rmSync(join(shelf, name), { recursive: true, force: true });
  }
}
