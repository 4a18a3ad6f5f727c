import { join } from 'node:path';
import { formatFiles, generateFiles, names } from '@nx/devkit';
import { addLibrary, makeReady, requireValidName } from '../new-library.js';
import { wireIntoShop } from './wire-into-shop.js';

/**
 * @param {import('@nx/devkit').Tree} tree
 * @param {{ name: string, redirect?: boolean }} options
 * @returns {Promise<() => void>}
 */
export default async function paymentMethod(tree, { name: id, redirect }) {
  requireValidName(id);
  if (id.startsWith('payment-'))
    throw new Error(`Leave "payment-" out of "${id}": it is added for you.`);

  if (id === 'demo') throw new Error('The id demo is taken by libs/extensions/demo-payment.');

  const name = `payment-${id}`;
  const root = `libs/payments/${name}`;
  const uses = ['@mortise/modules', '@mortise/payment-method'];
  addLibrary(tree, { name, root, uses, testsUse: ['@mortise/payment-testkit', 'vitest'] });

  const { propertyName } = names(name);
  const label = id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
  const values = { id, name, label, propertyName };
  generateFiles(tree, join(import.meta.dirname, redirect ? 'redirect' : 'offline'), root, values);
  wireIntoShop(tree, name, `${propertyName}Module`);
  await formatFiles(tree);
  return makeReady(tree, { name, root });
}
