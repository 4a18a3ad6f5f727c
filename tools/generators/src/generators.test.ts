import { workspaceRoot } from '@mortise/workspace';
import { FsTree } from 'nx/src/generators/tree';
import { expect, it } from 'vitest';
import extension from './extension/generator.js';
import library from './library/generator.js';
import paymentMethod from './payment-method/generator.js';

/** Runs a generator on this workspace. Its changes stay in memory. */
async function generate(generator, options) {
  const tree = new FsTree(workspaceRoot, false);
  const makeReady = await generator(tree, options);
  return { tree, makeReady };
}

it.each([
  ['not a valid name', paymentMethod, { name: 'Gift Card' }],
  ['not a valid name', paymentMethod, { name: '../up' }],
  ['not a valid name', extension, { name: '../up' }],
  ['taken by libs/payments/payment-invoice', paymentMethod, { name: 'invoice' }],
  ['taken by libs/commerce/payment-method', paymentMethod, { name: 'method' }],
  ['one of --redirect and --stored', paymentMethod, { name: 'x', redirect: true, stored: true }],
  ['taken by libs/extensions/news', extension, { name: 'news' }],
  ['taken by saleLogModule', extension, { name: 'sale-log' }],
  ['a part of the façade departments', extension, { name: 'department-toys' }],
  ['own the table catalog_former_', extension, { name: 'catalog-former' }],
  ['both would have the settings stripe', extension, { name: 'stripe' }],
  ['taken by apps/shop', library, { name: 'shop', layer: 'web' }],
  ['Use one of: kernel, commerce', library, { name: 'wrapping', layer: 'app' }],
])('refuses with "%s" (%#)', async (message, generator, options) => {
  await expect(async () => generate(generator, options)).rejects.toThrow(message);
});

it.each([
  [
    'paymentMethods',
    paymentMethod,
    { name: 'my-own', stored: true },
    'payment-my-own',
    'paymentMyOwn',
  ],
  ['extensions', extension, { name: 'my-own' }, 'my-own', 'myOwn'],
  // A name that only resembles another's, here news, makes no façade.
  ['extensions', extension, { name: 'new-arrivals' }, 'new-arrivals', 'newArrivals'],
])(
  "wires a module in at the end of the shop's %s",
  async (list, generator, options, name, identifier) => {
    const { tree, makeReady } = await generate(generator, options);
    const wiring = tree.read('apps/shop/src/wiring.ts', 'utf8');
    expect(wiring).toContain(`import { ${identifier}Module } from '@mortise/${name}';`);
    expect(wiring).toMatch(new RegExp(`const ${list}: [^;]*  ${identifier}Module,\\n];`));
    expect(tree.read('apps/shop/package.json', 'utf8')).toContain(`"@mortise/${name}"`);
    expect(makeReady).toBeTypeOf('function');
  },
);
