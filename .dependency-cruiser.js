import { TESTS, facadeOf, findProjects, layers, mayImport } from '@mortise/workspace';

const projects = findProjects();
const PROJECT = '^(libs/[^/]+/[^/]+|apps/[^/]+|tools/[^/]+)/';

/** The folders of the named libraries, wherever they are. */
const library = (...names) => `^libs/[^/]+/(${names.join('|')})/`;
const npm = (...names) => `(^|node_modules/)(@types/)?(${names.join('|')})(/|$)`;
const folders = (list) => list.map(({ root }) => `^${root}/`);

const parts = projects.filter((project) => facadeOf(project, projects));

/** Which layer may import which is stated once, in tools/workspace/src/layers.js. */
const layerRules = Object.entries(layers).flatMap(([name, { folder, reason }]) =>
  [false, true].map((inTest) => ({
    name: `layer-${name}`,
    comment: reason,
    from: inTest
      ? { path: `^(${folder}/[^/]+)/.*${TESTS}` }
      : { path: `^(${folder}/[^/]+)/`, pathNot: TESTS },
    to: {
      path: PROJECT,
      pathNot: [
        '^$1/',
        ...folders([...parts, ...projects.filter((to) => mayImport(name, to, inTest))]),
      ],
    },
  })),
);

/** In place of the layer rules, for a library that has a façade. */
const facadeRules = parts.map((part) => ({
  name: 'parts-through-the-facade',
  comment:
    'A façade may split or join its parts at will, so nothing else imports them. Import the façade.',
  from: { path: PROJECT, pathNot: folders([part, facadeOf(part, projects)]) },
  to: { path: folders([part]) },
}));

/** The arrows within the commerce layer. */
const arrowRules = [
  {
    name: 'inventory-knows-no-sale',
    comment:
      'Inventory must work with no shop around it. To learn about sales it calls OngoingSalesCalculator, which sale provides.',
    from: { path: library('inventory') },
    to: { path: library('sale', 'basket', 'checkout') },
  },
  {
    name: 'basket-knows-no-sale',
    comment:
      'Basket sits below sale so that others can use it alone. Code that needs a basket and stock, or a basket and prices, belongs in sale.',
    from: { path: library('basket') },
    to: { path: library('sale', 'inventory', 'checkout') },
  },
  {
    name: 'sale-knows-no-payment',
    comment: 'Sale and payment do not know each other. Code that needs both belongs in checkout.',
    from: { path: library('sale') },
    to: { path: library('payment', 'payment-method', 'checkout') },
  },
  {
    name: 'payment-knows-no-sale',
    comment:
      'Payment collects and returns money, whatever it is for, and reports through a callback. Code that needs a payment and a sale or its prices belongs in checkout.',
    from: { path: library('payment') },
    to: { path: library('sale', 'pricing', 'checkout') },
  },
  {
    name: 'pricing-keeps-nothing',
    comment:
      'Pricing takes lines and gives totals, so it can be used with no shop and no database. Let the caller read the basket and the stock, and pass in what pricing needs.',
    from: { path: library('pricing') },
    to: { path: library('sale', 'basket', 'inventory', 'database') },
  },
  {
    name: 'contracts-stand-alone',
    comment:
      'Whoever implements a contract installs it and all that it imports, so a contract needs only modules and money.',
    from: { path: '^(libs/[^/]+/(?:product|payment-method))/' },
    to: { path: '^libs/', pathNot: ['^$1/', library('modules', 'money')] },
  },
  {
    name: 'products-through-the-contract',
    comment:
      'The catalogue is one ProductRepository among others. Use the contract in product, so that a site can bring its own.',
    from: { path: '^libs/commerce/', pathNot: [library('catalog'), TESTS] },
    to: { path: library('catalog') },
  },
];

const entryRules = [
  {
    name: 'published-api-only',
    comment:
      'A relative path must stay inside its project. Import another library by its package name, so that only its published API is reachable.',
    from: { path: PROJECT },
    to: { dependencyTypes: ['local'], dependencyTypesNot: ['aliased-workspace'], pathNot: '^$1/' },
  },
  {
    name: 'resolvable-imports',
    comment:
      'The import leads nowhere. A library can be entered only through the exports of its package.json, and a package must be installed.',
    from: {},
    to: { couldNotResolve: true },
  },
  {
    name: 'no-file-cycles',
    comment:
      'Files in a cycle cannot be read, tested or loaded one at a time. Imports of types count too. Move what both files need into a file of its own, or into the lower of the two.',
    from: { path: PROJECT },
    to: { circular: true, viaOnly: { path: '^$1/' } },
  },
  {
    name: 'tests-are-not-shipped',
    comment: 'Tests and fixtures are left out of the build, so source cannot import them.',
    from: { pathNot: TESTS },
    to: { path: TESTS },
  },
];

const undeclared =
  'A project must install with only what it declares. Add this to its package.json: under dependencies, or under devDependencies if only tests need it.';

/** One pair for each project, since dependency-cruiser's own rule for this passes over workspace siblings. */
const declarationRules = projects.flatMap(({ root, manifest }) =>
  [false, true].flatMap((inTest) => {
    const declared = Object.keys({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...(inTest && manifest.devDependencies),
    });
    const siblings = projects.filter((other) => declared.includes(other.manifest.name));
    const from = inTest ? { path: `^${root}/.*${TESTS}` } : { path: `^${root}/`, pathNot: TESTS };
    const allowed = [`^${root}/`, ...folders(siblings), ...declared.map((name) => npm(name))];
    const to = { path: [PROJECT, 'node_modules/'], pathNot: allowed };
    return { name: 'declared-dependencies', comment: undeclared, from, to };
  }),
);

const technologyRules = [
  {
    name: 'warehouse-stands-alone',
    comment: 'The warehouse app is the proof that inventory needs no shop around it.',
    from: { path: '^apps/warehouse/src/main' },
    to: { path: [library('basket', 'sale', 'checkout'), npm('fastify')], reachable: true },
  },
  {
    name: 'commerce-knows-no-web',
    comment:
      'Commerce and the kernel run under any server, or none. HTTP and HTML belong in the web layer.',
    from: { path: '^libs/(commerce|kernel)/', pathNot: TESTS },
    to: {
      path: [
        npm('fastify[^/]*', '@fastify', 'express', 'koa', 'hono', 'p?react[^/]*', 'undici'),
        '^(node:)?http[s2]?$',
      ],
    },
  },
  {
    name: 'apps-choose-the-driver',
    comment:
      'A library works on whichever database the app opens. Use the Database service from @mortise/database.',
    from: { path: '^libs/', pathNot: [library('database'), TESTS] },
    to: {
      path: [
        npm('better-sqlite3', 'sqlite3', 'pg', 'pg-[^/]+', 'postgres', 'mysql2'),
        '^(node:)?sqlite$',
        `${library('database')}src/connect`,
      ],
    },
  },
];

export default {
  forbidden: [
    ...layerRules,
    ...facadeRules,
    ...arrowRules,
    ...entryRules,
    ...declarationRules,
    ...technologyRules,
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    // Imports of types count too: they tie two libraries together just as firmly at build time.
    tsPreCompilationDeps: true,
    doNotFollow: { path: ['node_modules', '(^|/)dist/'] },
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['@mortise/source', 'import', 'require', 'node', 'default', 'types'],
      mainFields: ['main', 'types'],
    },
  },
};
