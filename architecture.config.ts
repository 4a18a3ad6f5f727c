// Mortise's architecture, stated once. The check, the editor, dependency-cruiser and Nx's tags all
// come from this file. docs/architecture-config.md explains each key.
import type { Architecture } from '@mortise/architecture';

const libraries = [
  'layer:kernel',
  'layer:commerce',
  'layer:payments',
  'layer:extensions',
  'layer:web',
];
const product = [...libraries, 'layer:app'];

export default {
  packageNames: '@mortise/{name}',

  // A library's folder is its layer.
  layers: {
    kernel: {
      libraries: ['libs/kernel/*'],
      mayImport: ['layer:kernel'],
      reason: 'Everything stands on the kernel, so the kernel imports only the kernel.',
    },
    commerce: {
      libraries: ['libs/commerce/*'],
      mayImport: ['layer:commerce', 'layer:kernel'],
      reason:
        'Commerce imports only commerce and the kernel, so that a provider or an extension can come and go without touching it. Declare a service, and let the app wire its provider.',
    },
    payments: {
      libraries: ['libs/payments/*'],
      mayImport: [
        ...['payment-method', 'modules', 'money', 'fields', 'address'],
        // For a method that keeps records of its own, and shows them to staff.
        ...['database', 'events', 'personal-data', 'credentials', 'web-core'],
      ],
      reason:
        'A payment library may own tables, admin screens and routes, but it knows the shop only through payment-method and knows no other provider, so that each can be added, removed and published alone. docs/checks.md lists what it may import.',
    },
    extensions: {
      libraries: ['libs/extensions/*'],
      mayImport: ['layer:commerce', 'layer:kernel', 'web-kit', 'web-core'],
      reason:
        'An extension imports only commerce, the kernel, and web-kit or its part web-core, so that any of them can be switched off.',
    },
    web: {
      libraries: ['libs/web/*'],
      mayImport: ['layer:web', 'layer:commerce', 'layer:kernel'],
      reason:
        'Web libraries import no provider and no extension. Those add their routes through web-kit, and the app wires them.',
    },
    app: {
      libraries: ['apps/*'],
      mayImport: libraries,
      reason: 'An app wires libraries. Nothing depends on an app, and no tool ships with one.',
    },
    tool: {
      libraries: ['tools/*'],
      mayImport: [...libraries, 'layer:tool'],
      reason: 'Nothing depends on an app. Run its command instead.',
    },
  },
  loose: [
    'architecture.config.ts',
    '.dependency-cruiser.js',
    '{eslint,eslint.workspace,knip,vitest}.config.js',
  ],
  tests: {
    files: ['**/*.{test,fixture}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    mayImport: ['testing', 'module-testkit', 'fake-providers', 'payment-testkit'],
  },

  arrows: [
    // Within the commerce layer.
    {
      name: 'inventory-knows-no-sale',
      from: ['inventory'],
      mustNotImport: ['sale', 'basket', 'checkout'],
      reason:
        'Inventory must work with no shop around it. To learn about sales it calls OngoingSalesCalculator, which sale provides.',
    },
    {
      name: 'basket-knows-no-sale',
      from: ['basket'],
      mustNotImport: ['sale', 'inventory', 'checkout'],
      reason:
        'Basket sits below sale so that others can use it alone. Code that needs a basket and stock, or a basket and prices, belongs in sale.',
    },
    {
      name: 'sale-knows-no-payment',
      from: ['sale'],
      mustNotImport: ['payment', 'payment-method', 'checkout'],
      reason: 'Sale and payment do not know each other. Code that needs both belongs in checkout.',
    },
    {
      name: 'payment-knows-no-sale',
      from: ['payment'],
      mustNotImport: ['sale', 'pricing', 'checkout'],
      reason:
        'Payment collects and returns money, whatever it is for, and reports through a callback. Code that needs a payment and a sale or its prices belongs in checkout.',
    },
    {
      name: 'pricing-keeps-nothing',
      from: ['pricing'],
      mustNotImport: ['sale', 'basket', 'inventory', 'database'],
      reason:
        'Pricing takes lines and gives totals, so it can be used with no shop and no database. Let the caller read the basket and the stock, and pass in what pricing needs.',
    },
    {
      name: 'products-through-the-contract',
      from: ['layer:commerce', '!catalog'],
      mustNotImport: ['catalog'],
      exceptTests: true,
      reason:
        'The catalogue is one ProductRepository among others. Use the contract in product, so that a site can bring its own.',
    },

    // What a library must not bring along, however many others lie between.
    {
      name: 'reaches-no-commerce',
      from: ['web-core', 'access', 'media', 'news'],
      mustNotImport: ['layer:commerce'],
      through: 'libraries',
      reason:
        'This library serves any site, so installing it must not install a shop. Import web-core in place of web-kit, and put what shows a product or a sale in web-commerce.',
    },
    {
      name: 'calculators-reach-no-sale',
      from: ['tax', 'shipping', 'discounts'],
      mustNotImport: ['basket', 'inventory', 'sale'],
      through: 'libraries',
      reason:
        'A calculator needs only the lines that pricing hands it. Import pricing in place of sale, and web-core in place of web-kit.',
    },
    {
      name: 'customer-reaches-no-sale',
      from: ['customer'],
      mustNotImport: ['sale', 'checkout'],
      through: 'libraries',
      reason:
        'Accounts must work with no sales around them. A library that holds data about a customer provides PersonalData, and customer calls it back.',
    },
    {
      name: 'client-stands-alone',
      from: ['client'],
      mustNotImport: ['*', '!client'],
      through: 'libraries',
      reason:
        'The client runs in browsers, and knows the shop only by its OpenAPI document. Put what it needs into a schema of a route, and run `npm run sync`.',
    },
    {
      name: 'providers-reach-no-sale',
      from: ['layer:payments'],
      mustNotImport: ['sale', 'checkout', 'basket', 'inventory', 'pricing', 'payment'],
      through: 'libraries',
      reason:
        'A payment library learns about an order from the request that payment-method defines, so installing it must not install a shop. Import web-core in place of web-kit.',
    },
    {
      name: 'warehouse-stands-alone',
      from: ['file:apps/warehouse/src/main*'],
      mustNotImport: ['basket', 'sale', 'checkout', 'npm:fastify'],
      through: 'files',
      reason: 'The warehouse app is the proof that inventory needs no shop around it.',
    },

    // Where each technology belongs.
    {
      name: 'commerce-knows-no-web',
      from: ['layer:commerce', 'layer:kernel'],
      mustNotImport: [
        ...['npm:fastify*', 'npm:@fastify/*', 'npm:express', 'npm:koa', 'npm:hono'],
        ...['npm:react*', 'npm:preact*', 'npm:undici', 'node:http', 'node:https', 'node:http2'],
      ],
      exceptTests: true,
      reason:
        'Commerce and the kernel run under any server, or none. HTTP and HTML belong in the web layer.',
    },
    {
      name: 'apps-choose-the-driver',
      from: [...libraries, '!database'],
      mustNotImport: [
        ...['npm:better-sqlite3', 'npm:sqlite3', 'npm:sqlite', 'node:sqlite'],
        ...['npm:pg', 'npm:pg-*', 'npm:postgres', 'npm:mysql2'],
        'file:libs/kernel/database/src/connect*',
      ],
      exceptTests: true,
      reason:
        'A library works on whichever database the app opens. Use the Database service from @mortise/database.',
    },
  ],

  contracts: [
    {
      name: 'contracts-stand-alone',
      libraries: ['product', 'payment-method'],
      mayImport: ['modules', 'money'],
      reason:
        'Whoever implements a contract installs it and all that it imports, so a contract needs only modules and money.',
    },
  ],
  facades: [
    {
      library: 'departments',
      parts: ['department-*'],
      reason:
        'A façade may split or join its parts at will, so nothing else imports them. Import the façade.',
    },
  ],

  // The ties that no import shows.
  environment: {
    in: libraries,
    reason:
      'Only apps and tools read the environment. Declare a setting: it is validated, shown by `mortise config`, and set by tests without globals.',
  },
  globalState: {
    in: product,
    reason:
      'State on globalThis ties libraries together unseen, and is shared by every shop in the process. Declare a service, and let a module provide it.',
  },
  computedImports: {
    in: [
      '*',
      // The loader of the modules that a shop's configuration names.
      '!file:apps/shop/src/configured-modules.ts',
      // These load the checker's own bundle, and this file.
      '!file:tools/architecture/src/{launcher/*,config/evaluate.ts}',
    ],
    reason:
      'No check can follow a computed path. Write the path out, or let the app load the module from its configuration.',
  },
  tables: {
    in: product,
    reason:
      'A library owns its tables, which carry its name, and may change them at will. Ask the owner through its API, with a batch call for lists.',
  },
  tokens: {
    in: product,
    declaredBy: ['oneService', 'manyService', 'defineEvent'],
    reason:
      'A service or an event is found by its name, so a second declaration would receive the real one with no import. Import it from the library that declares it, or choose another name.',
  },

  api: { of: product, docComments: true, command: 'npm run sync' },
  unused: {
    entries: [
      'apps/*/src/{main,index}.ts',
      'libs/web/storefront/assets/scripts/*.js',
      'tools/*/src/main.ts',
      'tools/architecture/src/launcher/*.js',
      'tools/bench/src/floor-server.ts',
      'tools/boundaries/src/lint-lines.fixture.ts',
      'tools/generators/src/{*/generator,outside/main}.js',
      'tools/generators/src/{task-hashes,generate-several}.fixture.ts',
      'tools/released/src/surface/observe.ts',
      'tools/test-runner/src/*/{main,fingerprint,own-tests-provider,fresh-source,trial-process}.ts',
      'tools/workspace/src/{nx-plugin,build-project,check-architecture,install,prepare,print-owners}.js',
    ],
  },
} satisfies Architecture;
