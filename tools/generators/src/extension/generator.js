import { join } from 'node:path';
import { formatFiles, generateFiles } from '@nx/devkit';
import { addLibrary, makeReady, namesOf, requireValidName } from '../new-library.js';
import { wireIntoShop } from '../wire-into-shop.js';

/**
 * @param {import('@nx/devkit').Tree} tree
 * @param {{ name: string }} options
 * @returns {Promise<() => void>}
 */
export default async function extension(tree, { name }) {
  requireValidName(name);
  const root = `libs/extensions/${name}`;
  const uses = [
    '@mortise/database',
    '@mortise/email-address',
    '@mortise/modules',
    '@mortise/personal-data',
    '@mortise/web-core',
    'zod',
  ];
  addLibrary(tree, {
    name,
    root,
    uses,
    testsUse: ['@mortise/module-testkit', '@mortise/testing', 'vitest'],
  });

  const values = namesOf(name);
  generateFiles(tree, join(import.meta.dirname, 'files'), root, values);
  wireIntoShop(tree, 'extensions', name, `${values.propertyName}Module`);
  await formatFiles(tree);
  return makeReady(tree, { name, root });
}
