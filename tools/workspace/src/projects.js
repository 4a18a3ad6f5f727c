import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { layers } from './layers.js';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} [version]
 * @property {string} [description]
 * @property {boolean} [private]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string | Record<string, string>>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/**
 * @typedef {object} Project
 * @property {string} name Its folder's name, which is also its name in Nx.
 * @property {string} root Its folder, from the top of the workspace.
 * @property {string | undefined} layer Undefined if its folder is in none.
 * @property {Manifest} manifest
 */

export const workspaceRoot = fileURLToPath(new URL('../../..', import.meta.url));

/**
 * Every folder under libs, apps and tools that has a package.json.
 * @returns {Project[]}
 */
export function findProjects() {
  return ['libs', 'apps', 'tools'].flatMap(projectsIn);
}

/**
 * @param {string} root
 * @returns {Project}
 */
export function projectAt(root) {
  const parent = posix.dirname(root);
  const layer = Object.keys(layers).find((name) => layers[name]?.folder === parent);
  return { name: posix.basename(root), root, layer, manifest: readManifest(root) };
}

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(workspaceRoot, folder, 'package.json'), 'utf8'));
  return /** @type {Manifest} */ (manifest);
}

/**
 * @param {string} folder
 * @returns {Project[]}
 */
function projectsIn(folder) {
  const path = join(workspaceRoot, folder);
  if (!existsSync(path)) return [];
  if (existsSync(join(path, 'package.json'))) return [projectAt(folder)];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !['node_modules', 'dist'].includes(entry.name))
    .map(({ name }) => `${folder}/${name}`)
    .sort()
    .flatMap(projectsIn);
}
