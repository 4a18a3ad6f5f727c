// What the generators make, wherever it goes. This file ships in the package, where there is no Nx.
import { join } from 'node:path';

/**
 * @typedef {object} Blueprint
 * @property {string} name
 * @property {string} templates The folder of its files.
 * @property {Record<'name' | 'id' | 'label' | 'propertyName' | 'className' | 'tablePrefix', string>} values
 * @property {string[]} uses The packages that its source imports.
 * @property {string[]} testsUse The further packages that its tests import.
 */

/** @param {string} name */
export function requireValidName(name) {
  // A word starts with a letter, or a-1 and a1 would both become the identifier a1.
  if (/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/.test(name) && name.length <= 40) return;
  throw new Error(
    `"${name}" is not a valid name. Use up to 40 lower-case letters and digits, in words that start with a letter, joined by hyphens: gift-card.`,
  );
}

/**
 * @param {string} id
 * @param {{ redirect?: boolean | undefined, stored?: boolean | undefined }} kind
 * @returns {Blueprint}
 */
export function paymentMethodBlueprint(id, { redirect, stored }) {
  requireValidName(id);
  if (id.startsWith('payment-'))
    throw new Error(`Leave "payment-" out of "${id}": it is added for you.`);
  if (id === 'demo') throw new Error('The id demo is taken by libs/extensions/demo-payment.');
  if (redirect && stored) throw new Error('Choose one of --redirect and --stored.');

  const name = `payment-${id}`;
  const kind = stored ? 'stored' : redirect ? 'redirect' : 'offline';
  const kits = stored ? ['module-testkit', 'payment-testkit', 'testing'] : ['payment-testkit'];
  return {
    name,
    templates: join(import.meta.dirname, 'payment-method', kind),
    values: valuesOf(name, id),
    uses: ours(...(stored ? ['database'] : []), 'modules', 'payment-method'),
    testsUse: [...ours(...kits), 'vitest'],
  };
}

/**
 * @param {string} name
 * @returns {Blueprint}
 */
export function extensionBlueprint(name) {
  requireValidName(name);
  return {
    name,
    templates: join(import.meta.dirname, 'extension/files'),
    values: valuesOf(name, name),
    uses: [...ours('database', 'email-address', 'modules', 'personal-data', 'web-core'), 'zod'],
    testsUse: [...ours('module-testkit', 'testing'), 'vitest'],
  };
}

/** @param {string[]} libraries */
function ours(...libraries) {
  return libraries.map((library) => `@mortise/${library}`);
}

/**
 * @param {string} name
 * @param {string} id The name that people see.
 * @returns {Blueprint['values']}
 */
function valuesOf(name, id) {
  /** @param {string} text */
  const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
  const className = name.split('-').map(capitalised).join('');
  return {
    name,
    id,
    className,
    label: capitalised(id.replaceAll('-', ' ')),
    propertyName: name.charAt(0) + className.slice(1),
    tablePrefix: `${name.replaceAll('-', '_')}_`,
  };
}
