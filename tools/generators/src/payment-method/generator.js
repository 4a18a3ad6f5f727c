import { join } from 'node:path';
import { formatFiles, generateFiles } from '@nx/devkit';
import { addLibrary, makeReady, namesOf, requireValidName } from '../new-library.js';
import { wireIntoShop } from '../wire-into-shop.js';

/**
 * @param {import('@nx/devkit').Tree} tree
 * @param {{ name: string, redirect?: boolean, stored?: boolean }} options
 * @returns {Promise<() => void>}
 */
export default async function paymentMethod(tree, { name: id, redirect, stored }) {
  requireValidName(id);
  if (id.startsWith('payment-'))
    throw new Error(`Leave "payment-" out of "${id}": it is added for you.`);

  if (id === 'demo') throw new Error('The id demo is taken by libs/extensions/demo-payment.');
  if (redirect && stored) throw new Error('Choose one of --redirect and --stored.');

  const name = `payment-${id}`;
  const root = `libs/payments/${name}`;
  const uses = [
    ...(stored ? ['@mortise/database'] : []),
    '@mortise/modules',
    '@mortise/payment-method',
  ];
  const kits = stored
    ? ['@mortise/module-testkit', '@mortise/payment-testkit', '@mortise/testing']
    : ['@mortise/payment-testkit'];
  addLibrary(tree, { name, root, uses, testsUse: [...kits, 'vitest'] });

  const values = namesOf(name, id);
  const kind = stored ? 'stored' : redirect ? 'redirect' : 'offline';
  generateFiles(tree, join(import.meta.dirname, kind), root, values);
  wireIntoShop(tree, 'paymentMethods', name, `${values.propertyName}Module`);
  await formatFiles(tree);
  return makeReady(tree, { name, root });
}
