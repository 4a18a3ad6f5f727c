import { readManifest } from '@mortise/workspace';

export const inventory = 'libs/commerce/inventory';
export const basket = 'libs/commerce/basket';
export const sale = 'libs/commerce/sale';
const checkout = 'libs/commerce/checkout';
const product = 'libs/commerce/product';
const invoice = 'libs/payments/payment-invoice';

export const declaring =
  (...names) =>
  (text) => {
    const manifest = JSON.parse(text);
    for (const name of names)
      manifest.dependencies[name] = readManifest('.').dependencies[name] ?? '*';
    return JSON.stringify(manifest);
  };

export function addLibrary(copy, root, uses, files) {
  const nx = { name: root.split('/').at(-1) };
  const dependencies = Object.fromEntries(uses.map((used) => [`@mortise/${used}`, '*']));
  const exports = { '.': { '@mortise/source': './src/index.ts' } };
  copy.edit(
    `${root}/package.json`,
    JSON.stringify({ name: `@mortise/${nx.name}`, type: 'module', nx, exports, dependencies }),
  );
  copy.edit(`${root}/tsconfig.json`, '{}');
  for (const [file, text] of Object.entries(files)) copy.edit(`${root}/src/${file}`, text);
  copy.link(root);
}

/** Each is one line in a new file of the library: scenario, library, line, rule, and what the finding says. */
export const wrongLines = [
  [
    'B1',
    inventory,
    `import { Sales } from '@mortise/sale';`,
    'inventory-knows-no-sale',
    'inventory -> sale',
  ],
  [
    'B1',
    inventory,
    `import type { Basket } from '@mortise/basket';`,
    'inventory-knows-no-sale',
    'inventory -> basket',
  ],
  [
    'B1',
    inventory,
    `type B = import('@mortise/basket').Basket;`,
    'inventory-knows-no-sale',
    'inventory -> basket',
  ],
  [
    'B1',
    inventory,
    `await import('@mortise/sale');`,
    'inventory-knows-no-sale',
    'inventory -> sale',
  ],
  [
    'B1',
    inventory,
    `require('@mortise/basket');`,
    'inventory-knows-no-sale',
    'inventory -> basket',
  ],
  [
    'B1',
    inventory,
    `export * from '@mortise/sale';`,
    'inventory-knows-no-sale',
    'inventory -> sale',
  ],
  ['B1', basket, `import '@mortise/inventory';`, 'basket-knows-no-sale', 'basket -> inventory'],
  [
    'B1',
    sale,
    `import '@mortise/payment-method';`,
    'sale-knows-no-payment',
    'sale -> payment-method',
  ],
  ['B1', sale, `import '@mortise/catalog';`, 'products-through-the-contract', 'sale -> catalog'],
  ['B1', product, `import '@mortise/database';`, 'contracts-stand-alone', 'product -> database'],
  [
    'B2',
    checkout,
    `import '@mortise/payment-invoice';`,
    'layer-commerce',
    'checkout -> payment-invoice',
  ],
  [
    'B2',
    invoice,
    `import '@mortise/payment-other';`,
    'layer-payments',
    'payment-invoice -> payment-other',
  ],
  ['B2', 'libs/web/web-kit', `import '@mortise/shop';`, 'layer-web', 'web-kit -> shop'],
  [
    'B2',
    'libs/web/storefront',
    `import '@mortise/safety-stock';`,
    'layer-web',
    'storefront -> safety-stock',
  ],
  ['B2', 'libs/kernel/money', `import '@mortise/address';`, 'layer-kernel', 'money -> address'],
  [
    'B2',
    'libs/extensions/safety-stock',
    `import '@mortise/catalog-files';`,
    'layer-extensions',
    'safety-stock -> catalog-files',
  ],
  [
    'B3',
    'apps/embedded',
    `import '@mortise/department-computers';`,
    'parts-through-the-facade',
    'embedded -> department-computers',
  ],
  ['B2', 'apps/embedded', `import '@mortise/shop';`, 'layer-app', 'embedded -> shop'],
  ['B2', 'tools/packaging', `import '@mortise/shop';`, 'layer-tool', 'packaging -> shop'],
  [
    'B3',
    sale,
    `import '@mortise/inventory/src/stock-store.js';`,
    'resolvable-imports',
    'sale -> inventory',
  ],
  [
    'B3',
    sale,
    `import '../../inventory/src/stock-store.js';`,
    'published-api-only',
    'sale -> inventory',
  ],
  ['B3', sale, `import '../../inventory/src/index.js';`, 'published-api-only', 'sale -> inventory'],
  [
    'B3',
    sale,
    `import '../../../../node_modules/@mortise/basket/src/hold.js';`,
    'published-api-only',
    'sale -> basket',
  ],
  ['B3', sale, `import './shop.fixture.js';`, 'tests-are-not-shipped', 'shop.fixture.js'],
  [
    'B4',
    sale,
    `import '../../../../loose/thing.js';`,
    'published-api-only',
    'sale -> loose/thing.ts',
  ],
  ['B6', basket, `import '@mortise/money';`, 'declared-dependencies', 'basket -> money'],
  [
    'B6',
    basket,
    `import type { Money } from '@mortise/money';`,
    'declared-dependencies',
    'basket -> money',
  ],
  ['B6', basket, `import 'zod';`, 'declared-dependencies', 'basket -> zod'],
  ['B6', sale, `import 'fast-check';`, 'declared-dependencies', 'sale -> fast-check'],
  ['B7', sale, `import 'fastify';`, 'commerce-knows-no-web', 'sale -> fastify'],
  ['B7', sale, `import 'node:http';`, 'commerce-knows-no-web', 'sale -> http'],
  ['B7', sale, `import 'better-sqlite3';`, 'apps-choose-the-driver', 'sale -> better-sqlite3'],
  ['B7', sale, `import type { Pool } from 'pg';`, 'apps-choose-the-driver', 'sale -> pg'],
  ['B7', sale, `import '@mortise/database/connect';`, 'apps-choose-the-driver', 'sale -> database'],
  ['B7', sale, `process.env.TAX; // eslint-disable-line`, 'no-environment', 'process.env'],
  ['B7', sale, `const { env } = process;`, 'no-environment', 'process.env'],
  ['B7', sale, `globalThis.process['env'];`, 'no-environment', 'process.env'],
  ['B7', sale, `import { env } from 'node:process';`, 'no-environment', 'process.env'],
  ['B8', sale, `tables.selectFrom('inventory_stock as stock');`, 'own-tables', 'sale -> inventory'],
  ['B8', sale, 'sql`select 1 FROM basket_anything where ${1}`;', 'own-tables', 'sale -> basket'],
  ['B8', sale, `const table = 'basket_holds';`, 'own-tables', 'sale -> basket'],
  [
    'B8',
    sale,
    `run('create table sale_x (id text references catalog_variants (id))');`,
    'own-tables',
    'sale -> catalog',
  ],
  ['B8', sale, `run('create table orders (id text)');`, 'own-tables', 'must start with sale_'],
  ['B9', sale, 'await import(`@mortise/${name}`);', 'no-computed-imports', 'cannot be followed'],
  ['B9', 'apps/shop', `require('@mortise/' + name);`, 'no-computed-imports', 'cannot be followed'],
  [
    'B9',
    sale,
    `import { createRequire as load } from 'node:module';`,
    'no-computed-imports',
    'cannot be followed',
  ],
];

/** The legal neighbours of the lines above: a file that is in use, and a line to add to it. */
export const nearMisses = [
  // B1: the arrows that do exist, in each form.
  [`${sale}/src/offers.ts`, `await import('@mortise/basket'); require('@mortise/inventory');`],
  [
    `${inventory}/src/stock.ts`,
    `// Not an import: from '@mortise/sale'.\nconst note = "import '@mortise/basket'";`,
  ],
  [`${product}/src/product.ts`, `import '@mortise/money';`],
  // B2: the contract in place of a provider, and an app that imports one.
  [`${checkout}/src/needs.ts`, `import '@mortise/payment-method';`],
  ['apps/shop/src/jobs.ts', `import '@mortise/payment-invoice';`],
  // B3, B4: a published subpath, and a path that leaves its folder but not its project.
  ['apps/shop/src/jobs.ts', `import '@mortise/database/connect';`],
  [`${sale}/src/offers.ts`, `import '../src/pricing.js';`],
  // B6: declared below, and a package for tests in a test.
  [`${basket}/src/hold.ts`, `import '@mortise/money'; import 'zod';`],
  [
    `${sale}/src/sales.test.ts`,
    `import 'fast-check'; import '@mortise/catalog'; import './shop.fixture.js';`,
  ],
  // B7: the web and the environment where they belong.
  ['libs/web/admin/src/guard.ts', `import 'fastify';`],
  ['apps/shop/src/jobs.ts', `process.env.TAX;`],
  [`${sale}/src/offers.ts`, `process.hrtime(); const { env } = { env: 1 };`],
  // B8: its own table, and words that only look like another's.
  [
    `${sale}/src/offers.ts`,
    `tables.selectFrom('sale_sales').select('basket_id'); // inventory_stock`,
  ],
  // B9: a path that is written out.
  [`${sale}/src/offers.ts`, 'await import(`@mortise/basket`);'],
];
