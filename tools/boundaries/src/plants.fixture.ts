import { readManifest } from '@mortise/workspace';

export const inventory = 'libs/commerce/inventory';
export const basket = 'libs/commerce/basket';
export const sale = 'libs/commerce/sale';
export const checkout = 'libs/commerce/checkout';
export const pricing = 'libs/commerce/pricing';
const payment = 'libs/commerce/payment';
const customer = 'libs/commerce/customer';
const product = 'libs/commerce/product';
export const invoice = 'libs/payments/payment-invoice';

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

/** Each is one line in a new file of the library: the library, line, rule, and what the finding says. */
export const wrongLines = [
  [
    inventory,
    `import { Sales } from '@mortise/sale';`,
    'inventory-knows-no-sale',
    'inventory -> sale',
  ],
  [
    inventory,
    `import type { Basket } from '@mortise/basket';`,
    'inventory-knows-no-sale',
    'inventory -> basket',
  ],
  [
    inventory,
    `type B = import('@mortise/basket').Basket;`,
    'inventory-knows-no-sale',
    'inventory -> basket',
  ],
  [inventory, `await import('@mortise/sale');`, 'inventory-knows-no-sale', 'inventory -> sale'],
  [inventory, `require('@mortise/basket');`, 'inventory-knows-no-sale', 'inventory -> basket'],
  [inventory, `export * from '@mortise/sale';`, 'inventory-knows-no-sale', 'inventory -> sale'],
  [basket, `import '@mortise/inventory';`, 'basket-knows-no-sale', 'basket -> inventory'],
  [sale, `import '@mortise/payment-method';`, 'sale-knows-no-payment', 'sale -> payment-method'],
  [
    pricing,
    `import type { Sale } from '@mortise/sale';`,
    'pricing-keeps-nothing',
    'pricing -> sale',
  ],
  [sale, `import '@mortise/payment';`, 'sale-knows-no-payment', 'sale -> payment:'],
  [
    payment,
    `import type { Sale } from '@mortise/sale';`,
    'payment-knows-no-sale',
    'payment -> sale',
  ],
  [payment, `import '@mortise/pricing';`, 'payment-knows-no-sale', 'payment -> pricing'],
  [payment, `import '@mortise/checkout';`, 'payment-knows-no-sale', 'payment -> checkout'],
  [pricing, `import '@mortise/basket';`, 'pricing-keeps-nothing', 'pricing -> basket'],
  [pricing, `import '@mortise/inventory';`, 'pricing-keeps-nothing', 'pricing -> inventory'],
  [pricing, `import '@mortise/database';`, 'pricing-keeps-nothing', 'pricing -> database'],
  [
    'libs/web/web-core',
    `import type { Sale } from '@mortise/sale';`,
    'reaches-no-commerce',
    'web-core -> sale',
  ],
  ['libs/web/access', `import '@mortise/address';`, 'reaches-no-commerce', 'access -> address'],
  [
    'libs/web/media',
    `import '@mortise/web-commerce';`,
    'reaches-no-commerce',
    'media -> web-commerce -> \\w+',
  ],
  [
    'libs/extensions/news',
    `import type { View } from '@mortise/web-kit';`,
    'reaches-no-commerce',
    'news -> web-kit -> web-commerce -> \\w+',
  ],
  [
    'libs/extensions/tax',
    `import '@mortise/web-kit';`,
    'calculators-reach-no-sale',
    'tax -> web-kit -> web-commerce -> sale',
  ],
  [
    'libs/extensions/shipping',
    `import '@mortise/inventory';`,
    'calculators-reach-no-sale',
    'shipping -> inventory',
  ],
  [
    'libs/extensions/discounts',
    `import '@mortise/basket';`,
    'calculators-reach-no-sale',
    'discounts -> basket',
  ],
  [customer, `import '@mortise/checkout';`, 'customer-reaches-no-sale', 'customer -> checkout'],
  [customer, `import '@mortise/sale';`, 'customer-reaches-no-sale', 'customer -> sale'],
  ['libs/extensions/client', `import '@mortise/money';`, 'client-stands-alone', 'client -> money'],
  [sale, `import '@mortise/catalog';`, 'products-through-the-contract', 'sale -> catalog'],
  [product, `import '@mortise/database';`, 'contracts-stand-alone', 'product -> database'],
  [checkout, `import '@mortise/payment-invoice';`, 'layer-commerce', 'checkout -> payment-invoice'],
  [
    invoice,
    `import '@mortise/payment-other';`,
    'layer-payments',
    'payment-invoice -> payment-other',
  ],
  ...['sale', 'checkout', 'basket', 'inventory', 'pricing', 'payment', 'web-kit'].map((name) => [
    invoice,
    `import '@mortise/${name}';`,
    'layer-payments',
    `payment-invoice -> ${name}:`,
  ]),
  [
    invoice,
    `import '@mortise/web-kit';`,
    'providers-reach-no-sale',
    'payment-invoice -> web-kit -> web-commerce -> \\w+',
  ],
  [
    invoice,
    `import '@mortise/database/connect';`,
    'apps-choose-the-driver',
    'payment-invoice -> database',
  ],
  [invoice, `tables.selectFrom('sale_sales');`, 'own-tables', 'payment-invoice -> sale'],
  [
    invoice,
    `run('create table payment_notes (id text)');`,
    'own-tables',
    'must start with payment_invoice_',
  ],
  [
    payment,
    `tables.selectFrom('payment_invoice_notes');`,
    'own-tables',
    'payment -> payment-invoice',
  ],
  [
    'libs/commerce/payment-method',
    `import '@mortise/database';`,
    'contracts-stand-alone',
    'payment-method -> database',
  ],
  ['libs/web/web-kit', `import '@mortise/shop';`, 'layer-web', 'web-kit -> shop'],
  [
    'libs/web/storefront',
    `import '@mortise/safety-stock';`,
    'layer-web',
    'storefront -> safety-stock',
  ],
  ['libs/kernel/money', `import '@mortise/address';`, 'layer-kernel', 'money -> address'],
  [
    'libs/extensions/safety-stock',
    `import '@mortise/catalog-files';`,
    'layer-extensions',
    'safety-stock -> catalog-files',
  ],
  [
    'apps/embedded',
    `import '@mortise/department-computers';`,
    'parts-through-the-facade',
    'embedded -> department-computers',
  ],
  ['apps/embedded', `import '@mortise/shop';`, 'layer-app', 'embedded -> shop'],
  ['tools/packaging', `import '@mortise/shop';`, 'layer-tool', 'packaging -> shop'],
  [
    sale,
    `import '@mortise/inventory/src/stock-store.js';`,
    'resolvable-imports',
    'sale -> inventory',
  ],
  [sale, `import '../../inventory/src/stock-store.js';`, 'published-api-only', 'sale -> inventory'],
  [sale, `import '../../inventory/src/index.js';`, 'published-api-only', 'sale -> inventory'],
  [
    sale,
    `import '../../../../node_modules/@mortise/basket/src/hold.js';`,
    'published-api-only',
    'sale -> basket',
  ],
  [sale, `import './planted.fixture.js';`, 'tests-are-not-shipped', 'planted.fixture.js'],
  [sale, `import '../../../../loose/thing.js';`, 'published-api-only', 'sale -> loose/thing.ts'],
  [basket, `import '@mortise/money';`, 'declared-dependencies', 'basket -> money'],
  [
    basket,
    `import type { Money } from '@mortise/money';`,
    'declared-dependencies',
    'basket -> money',
  ],
  [basket, `import 'zod';`, 'declared-dependencies', 'basket -> zod'],
  [sale, `import 'vitest';`, 'declared-dependencies', 'sale -> vitest'],
  [sale, `import 'fastify';`, 'commerce-knows-no-web', 'sale -> fastify'],
  [sale, `import 'node:http';`, 'commerce-knows-no-web', 'sale -> http'],
  [sale, `import 'better-sqlite3';`, 'apps-choose-the-driver', 'sale -> better-sqlite3'],
  [sale, `import type { Pool } from 'pg';`, 'apps-choose-the-driver', 'sale -> pg'],
  [sale, `import '@mortise/database/connect';`, 'apps-choose-the-driver', 'sale -> database'],
  [sale, `process.env.TAX; // eslint-disable-line`, 'no-environment', 'process.env'],
  [sale, `const { env } = process;`, 'no-environment', 'process.env'],
  [sale, `globalThis.process['env'];`, 'no-environment', 'process.env'],
  [sale, `import { env } from 'node:process';`, 'no-environment', 'process.env'],
  [sale, `tables.selectFrom('inventory_stock as stock');`, 'own-tables', 'sale -> inventory'],
  [sale, 'sql`select 1 FROM basket_anything where ${1}`;', 'own-tables', 'sale -> basket'],
  [sale, `const table = 'basket_holds';`, 'own-tables', 'sale -> basket'],
  [
    sale,
    `run('create table sale_x (id text references catalog_variants (id))');`,
    'own-tables',
    'sale -> catalog',
  ],
  [sale, `run('create table orders (id text)');`, 'own-tables', 'must start with sale_'],
  [sale, 'await import(`@mortise/${name}`);', 'no-computed-imports', 'cannot be followed'],
  ['apps/shop', `require('@mortise/' + name);`, 'no-computed-imports', 'cannot be followed'],
  [
    sale,
    `import { createRequire as load } from 'node:module';`,
    'no-computed-imports',
    'cannot be followed',
  ],
  // The ties that no import statement shows.
  [
    inventory,
    `import { oneService } from '@mortise/modules'; oneService('Baskets');`,
    'declared-once',
    'Baskets',
  ],
  [
    inventory,
    `/** @type {import('@mortise/sale').Sale} */ let sale;`,
    'inventory-knows-no-sale',
    'inventory -> sale',
  ],
  [
    inventory,
    `/** @import { Sale } from '@mortise/sale' */`,
    'inventory-knows-no-sale',
    'inventory -> sale',
  ],
  [
    inventory,
    `export {}; declare module '@mortise/sale' { interface Sale { bin: string } }`,
    'inventory-knows-no-sale',
    'inventory -> sale',
  ],
  [
    sale,
    `await vi.importActual('../../inventory/src/stock-store.js');`,
    'published-api-only',
    'sale -> inventory',
  ],
  [
    sale,
    `(process as unknown as { env: { TAX: string } }).env.TAX;`,
    'no-environment',
    'process.env',
  ],
  [sale, `(globalThis as { holds?: number }).holds = 1;`, 'no-global-state', 'holds'],
  // A library with `main` and no `exports` has a published API too.
  [
    checkout,
    `import '@mortise/open-door/src/secret.js';`,
    'published-api-only',
    'checkout -> open-door',
  ],
];

/** The legal neighbours of the lines above: a file that is in use, and a line to add to it. */
export const nearMisses = [
  // The arrows that do exist, in each form.
  [`${sale}/src/module.ts`, `await import('@mortise/basket'); require('@mortise/inventory');`],
  [
    `${inventory}/src/module.ts`,
    `// Not an import: from '@mortise/sale'.\nconst note = "import '@mortise/basket'";`,
  ],
  [`${product}/src/product.ts`, `import '@mortise/money';`],
  // The contract in place of a provider, and an app that imports one.
  [`${checkout}/src/module.ts`, `import '@mortise/payment-method';`],
  ['apps/shop/src/jobs.ts', `import '@mortise/payment-invoice';`],
  // A payment library with a table and routes of its own.
  [
    `${invoice}/src/module.ts`,
    `import '@mortise/database'; import '@mortise/web-core'; run('create table payment_invoice_notes (id text)');`,
  ],
  // A published subpath, and a path that leaves its folder but not its project.
  ['apps/shop/src/jobs.ts', `import '@mortise/database/connect';`],
  [`${sale}/src/module.ts`, `import '../src/migrations.js';`],
  // Declared below, and a package for tests in a test.
  [`${basket}/src/module.ts`, `import '@mortise/money'; import 'zod';`],
  [
    `${sale}/src/planted.test.ts`,
    `import 'vitest'; import '@mortise/catalog'; import './planted.fixture.js';`,
  ],
  [`${sale}/src/planted.fixture.ts`, `import 'vitest';`],
  // A test is not installed, so it may use what its library must not bring along.
  ['libs/extensions/tax/src/planted.test.ts', `import '@mortise/sale';`],
  // Types may pass between files in one direction.
  [`${sale}/src/module.ts`, `import type {} from './migrations.js';`],
  // The web and the environment where they belong.
  ['libs/web/admin/src/guard.ts', `import 'fastify';`],
  ['apps/shop/src/jobs.ts', `process.env.TAX;`],
  [`${sale}/src/module.ts`, `process.hrtime(); const { env } = { env: 1 };`],
  // Its own table, and words that only look like another's.
  [
    `${sale}/src/module.ts`,
    `tables.selectFrom('sale_sales').select('basket_id'); // inventory_stock`,
  ],
  // Prose may mention another library's table.
  [`${sale}/src/module.ts`, `throw new Error('The rows of inventory_stock were counted twice.');`],
  // A name that resembles a façade's part is none, unless the configuration says so.
  ['apps/shop/src/jobs.ts', `import '@mortise/new-arrivals';`],
  // A service of its own, and a global that the platform provides.
  [
    `${inventory}/src/module.ts`,
    `import { oneService as declare } from '@mortise/modules'; declare('Bins'); globalThis.structuredClone({});`,
  ],
  // A path that is written out.
  [`${sale}/src/module.ts`, 'await import(`@mortise/basket`);'],
];
