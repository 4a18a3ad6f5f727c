import { findProjects, shippedFilesOf, tablesOf } from '@mortise/workspace';
import { folderOfLayer, layerOf, layout } from '@mortise/workspace/layout';
import { formatFiles, generateFiles } from '@nx/devkit';
import { addLibrary, makeReady } from './new-library.js';
import { wireIntoShop } from './wire-into-shop.js';

/** @typedef {import('@nx/devkit').Tree} Tree */
/** @typedef {import('./blueprints.js').Blueprint} Blueprint */

/**
 * Makes a library from a blueprint, and wires its module into the shop.
 * @param {Tree} tree
 * @param {'payments' | 'extensions'} layer
 * @param {Blueprint} blueprint
 * @returns {Promise<() => void>}
 */
export async function addToShop(tree, layer, blueprint) {
  const { name, templates, values, uses, testsUse } = blueprint;
  const root = `${folderOfLayer(layer)}/${name}`;
  addLibrary(tree, { name, root, uses, testsUse });
  refuseClashes(tree, blueprint);
  generateFiles(tree, templates, root, values);
  const list = layer === 'payments' ? 'paymentMethods' : 'extensions';
  wireIntoShop(tree, list, name, `${values.propertyName}Module`);
  await formatFiles(tree);
  return makeReady(tree, { name, root });
}

/**
 * A name may be free as a folder's, and still fail a check or the shop's start.
 * @param {Tree} tree
 * @param {Blueprint} blueprint
 */
function refuseClashes(tree, { name, values: { propertyName, tablePrefix } }) {
  const facade = layout.architecture.facades?.find(({ parts }) =>
    parts.some((part) => new RegExp(`^${part.replaceAll('*', '.*')}$`).test(name)),
  );
  if (facade) {
    throw new Error(
      `The name ${name} would make it a part of the façade ${facade.library}, so the shop could not import it. Use the library generator for a part.`,
    );
  }
  const group = new RegExp(`defineSettings(<.*>)?\\(\\s*'${propertyName}'`);
  for (const other of findProjects().filter((project) => layerOf(project) !== 'tool')) {
    /** @param {string} reason */
    const clash = (reason) => new Error(`The name ${name} clashes with ${other.root}: ${reason}.`);
    const table = tablesOf(other).find((one) => one.startsWith(tablePrefix));
    if (table) throw clash(`it would own the table ${table}`);
    if (shippedFilesOf(other).some((file) => group.test(tree.read(file, 'utf8') ?? '')))
      throw clash(`both would have the settings ${propertyName}`);
  }
}
