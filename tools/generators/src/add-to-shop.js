import { facadeOf, findProjects, layers, shippedFilesOf, tablesOf } from '@mortise/workspace';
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
  const root = `${layers[layer]?.folder}/${name}`;
  addLibrary(tree, { name, root, uses, testsUse });
  refuseClashes(tree, layer, blueprint);
  generateFiles(tree, templates, root, values);
  const list = layer === 'payments' ? 'paymentMethods' : 'extensions';
  wireIntoShop(tree, list, name, `${values.propertyName}Module`);
  await formatFiles(tree);
  return makeReady(tree, { name, root });
}

/**
 * A name may be free as a folder's, and still fail a check or the shop's start.
 * @param {Tree} tree
 * @param {string} layer
 * @param {Blueprint} blueprint
 */
function refuseClashes(tree, layer, { name, values: { propertyName, tablePrefix } }) {
  /** @type {{ name: string, layer: string | undefined }} */
  const library = { name, layer };
  const group = new RegExp(`defineSettings(<.*>)?\\(\\s*'${propertyName}'`);
  for (const other of findProjects().filter((project) => project.layer !== 'tool')) {
    /** @param {string} reason */
    const clash = (reason) => new Error(`The name ${name} clashes with ${other.root}: ${reason}.`);
    if (facadeOf(library, [other]) ?? facadeOf(other, [library]))
      throw clash('the checks would take one for the façade of the other');
    const table = tablesOf(other).find((one) => one.startsWith(tablePrefix));
    if (table) throw clash(`it would own the table ${table}`);
    if (shippedFilesOf(other).some((file) => group.test(tree.read(file, 'utf8') ?? '')))
      throw clash(`both would have the settings ${propertyName}`);
  }
}
