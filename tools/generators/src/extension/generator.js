import { addToShop } from '../add-to-shop.js';
import { extensionBlueprint } from '../blueprints.js';

/**
 * @param {import('@nx/devkit').Tree} tree
 * @param {{ name: string }} options
 * @returns {Promise<() => void>}
 */
export default function extension(tree, { name }) {
  return addToShop(tree, 'extensions', extensionBlueprint(name));
}
