/** The ending of tests and of their fixtures. */
export const TESTS = '\\.(?:test|fixture)\\.[cm]?[jt]sx?$';

/**
 * @typedef {object} Layer
 * @property {string} folder A project's folder is the only statement of its layer.
 * @property {readonly string[]} imports The layers that it may import.
 * @property {readonly string[]} [libraries] Single libraries that it may import besides.
 * @property {string} reason
 */

const libraryLayers = ['kernel', 'commerce', 'payments', 'extensions', 'web'];

/** @type {Readonly<Record<string, Layer>>} */
export const layers = {
  kernel: {
    folder: 'libs/kernel',
    imports: ['kernel'],
    reason: 'Everything stands on the kernel, so the kernel imports only the kernel.',
  },
  commerce: {
    folder: 'libs/commerce',
    imports: ['commerce', 'kernel'],
    reason:
      'Commerce imports only commerce and the kernel, so that a provider or an extension can come and go without touching it. Declare a service, and let the app wire its provider.',
  },
  payments: {
    folder: 'libs/payments',
    imports: [],
    libraries: [
      ...['payment-method', 'modules', 'money', 'fields', 'address'],
      // For a method that keeps records of its own, and shows them to staff.
      ...['database', 'events', 'personal-data', 'credentials', 'web-core'],
    ],
    reason:
      'A payment library may own tables, admin screens and routes, but it knows the shop only through payment-method and knows no other provider, so that each can be added, removed and published alone. docs/checks.md lists what it may import.',
  },
  extensions: {
    folder: 'libs/extensions',
    imports: ['commerce', 'kernel'],
    libraries: ['web-kit', 'web-core'],
    reason:
      'An extension imports only commerce, the kernel, and web-kit or its part web-core, so that any of them can be switched off.',
  },
  web: {
    folder: 'libs/web',
    imports: ['web', 'commerce', 'kernel'],
    reason:
      'Web libraries import no provider and no extension. Those add their routes through web-kit, and the app wires them.',
  },
  app: {
    folder: 'apps',
    imports: libraryLayers,
    reason: 'An app wires libraries. Nothing depends on an app, and no tool ships with one.',
  },
  tool: {
    folder: 'tools',
    imports: [...libraryLayers, 'tool'],
    reason: 'Nothing depends on an app. Run its command instead.',
  },
};

/** What tests may import in any layer. */
export const testKits = ['testing', 'module-testkit', 'fake-providers', 'payment-testkit'];

/**
 * @param {string} layer
 * @param {{ name: string, layer: string | undefined }} target
 * @param {boolean} inTest
 * @returns {boolean}
 */
export function mayImport(layer, target, inTest) {
  const { imports = [], libraries = [] } = layers[layer] ?? {};
  const named = inTest ? [...libraries, ...testKits] : libraries;
  return imports.includes(target.layer ?? '') || named.includes(target.name);
}

/**
 * A façade is known by its name: `departments` stands before each `department-*` beside it.
 * @template {{ name: string, layer: string | undefined }} P
 * @param {P} part
 * @param {readonly P[]} projects
 * @returns {P | undefined}
 */
export function facadeOf(part, projects) {
  return projects.find(
    ({ name, layer }) =>
      layer === part.layer && name.endsWith('s') && part.name.startsWith(`${name.slice(0, -1)}-`),
  );
}
