import { existsSync } from 'node:fs';
import { jsonOf, objectIn, readObject } from './json-file.js';

/**
 * The shop's package.json with one more workspace, and its configuration with one more module.
 * @param {string} folder
 * @param {string} packageName
 * @param {string | undefined} namedConfig
 * @returns {[path: string, text: string][]}
 */
export function wiringFiles(folder, packageName, namedConfig) {
  const shop = existsSync('package.json') ? readObject('package.json') : {};
  const installed = [shop.dependencies, shop.devDependencies];
  if (!installed.some((list) => 'mortise' in objectIn(list, 'A list of dependencies')))
    throw new Error(
      "Run this in a folder whose package.json depends on mortise. In Mortise's own repository, use npx nx g @mortise/generators:GENERATOR.",
    );
  const workspaces = withEntry(shop.workspaces, folder, '"workspaces" in package.json');

  const path = namedConfig || 'mortise.config.json';
  const config = namedConfig || existsSync(path) ? readObject(path) : {};
  const modules = objectIn(config.modules, `"modules" in ${path}`);
  const add = withEntry(modules.add, packageName, `"modules.add" in ${path}`);
  return [
    ['package.json', jsonOf({ ...shop, workspaces })],
    [path, jsonOf({ ...config, modules: { ...modules, add } })],
  ];
}

/**
 * @param {unknown} list
 * @param {string} entry
 * @param {string} place
 * @returns {unknown[]}
 */
function withEntry(list = [], entry, place) {
  if (!Array.isArray(list)) throw new Error(`${place} must be a list.`);
  return [...new Set(list).add(entry)];
}
