import { join } from 'node:path';
import { folderOfLayer, layout, packageNameOf } from '@mortise/workspace/layout';
import { formatFiles, generateFiles, names } from '@nx/devkit';
import { requireValidName } from '../blueprints.js';
import { addLibrary, makeReady } from '../new-library.js';

/**
 * @param {import('@nx/devkit').Tree} tree
 * @param {{ name: string, layer: string }} options
 * @returns {Promise<() => void>}
 */
export default async function library(tree, { name, layer }) {
  requireValidName(name);
  const { layers } = layout.architecture;
  const known = Object.keys(layers).filter((one) => layers[one]?.libraries[0]?.startsWith('libs/'));
  if (!known.includes(layer))
    throw new Error(`There is no layer "${layer}". Use one of: ${known.join(', ')}.`);

  const root = `${folderOfLayer(layer)}/${name}`;
  addLibrary(tree, { name, root, uses: [packageNameOf('modules')], testsUse: ['vitest'] });
  const values = { ...names(name), rule: layers[layer]?.reason };
  generateFiles(tree, join(import.meta.dirname, 'files'), root, values);
  await formatFiles(tree);
  return makeReady(tree, { name, root });
}
