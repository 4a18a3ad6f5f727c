import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/**
 * The path of an entry's JavaScript. The tarball has no bundler, and holds a finished bundle.
 * @param {string} entry
 * @returns {string}
 */
export function bundleOf(entry) {
  if (!existsSync(new URL('bundler.js', import.meta.url)))
    return fileURLToPath(new URL(`../../dist/bundle/${entry}.js`, import.meta.url));
  /** @type {unknown} */
  const bundler = require('./bundler.js');
  return join(/** @type {typeof import('./bundler.js')} */ (bundler).freshBundle(), `${entry}.js`);
}

/**
 * Loads an entry without waiting, so that a CommonJS configuration can `require` it too.
 * @param {string} entry
 * @returns {Record<string, unknown>}
 */
export function load(entry) {
  /** @type {unknown} */
  const module = require(bundleOf(entry));
  return /** @type {Record<string, unknown>} */ (module);
}
