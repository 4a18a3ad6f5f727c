import { addToShop } from '../add-to-shop.js';
import { paymentMethodBlueprint } from '../blueprints.js';

/**
 * @param {import('@nx/devkit').Tree} tree
 * @param {{ name: string, redirect?: boolean, stored?: boolean }} options
 * @returns {Promise<() => void>}
 */
export default function paymentMethod(tree, { name, ...kind }) {
  return addToShop(tree, 'payments', paymentMethodBlueprint(name, kind));
}
