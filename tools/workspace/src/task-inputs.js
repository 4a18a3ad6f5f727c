import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { layerOf } from './layout.js';
import { dependenciesOf, workspaceRoot } from './projects.js';
import { testVariables } from './test-variables.js';

/** @typedef {import('./projects.js').Project} Project */
/** @typedef {NonNullable<import('@nx/devkit').TargetConfiguration['inputs']>} Inputs */
/** @typedef {Record<string, { version?: string, link?: boolean }>} Locked */
/** @typedef {{ projects: readonly Project[], locked: Locked }} Workspace */
/** @typedef {{ name: string, by: string }} Use A package, and the folder of a project that names it. */

/** The packages that each target runs, whatever the project. */
export const toolsOf = {
  build: ['typescript', '@types/node'],
  test: ['vitest', 'vite', 'tsx'],
  lint: [
    'eslint',
    '@eslint/js',
    'oxc-parser',

    'oxc-transform',
    'picomatch',
    'typescript-eslint',
    'typescript',
    '@types/node',
  ],
};

/**
 * The lockfile's packages, by the folders that they are installed in.
 * @returns {Locked}
 */
export function lockedPackages() {
  /** @type {unknown} */
  const lock = JSON.parse(readFileSync(join(workspaceRoot, 'package-lock.json'), 'utf8'));
  return /** @type {{ packages: Locked }} */ (lock).packages;
}

/**
 * Nx's own `^source` would follow devDependencies, and make a test kit an input of the build.
 * @param {Project} project
 * @param {Workspace} workspace
 * @returns {Inputs}
 */
export function buildInputs(project, workspace) {
  const { projects } = workspace;
  const below = withAllBelow(dependenciesOf(project, projects), projects);
  // Declarations are all that the compiler reads from devDependencies.
  const used = [project, ...below].flatMap((one) => [
    ...neededBy(one),
    ...wantedBy(one).filter(({ name }) => name.startsWith('@types/')),
  ]);
  return [
    'source',
    ...sourceOf(below),
    packages(toolsOf.build, used, workspace),
    'toolchain',
    '{workspaceRoot}/tools/workspace/src/build-project.js',
  ];
}

/**
 * Tests load the project's own devDependencies, but not those of the projects below it.
 * @param {Project} project
 * @param {Workspace} workspace
 * @returns {Inputs}
 */
export function testInputs(project, workspace) {
  const { projects } = workspace;
  const declared = [...neededBy(project), ...wantedBy(project)];
  const direct = projects.filter(({ manifest }) =>
    declared.some(({ name }) => name === manifest.name),
  );
  const below = withAllBelow(direct, projects).filter(({ root }) => root !== project.root);
  // An app's tests run its built command.
  const tools = [...toolsOf.test, ...(layerOf(project) === 'app' ? toolsOf.build : [])];
  return [
    'default',
    ...sourceOf(below),
    packages(tools, [...declared, ...below.flatMap(neededBy)], workspace),
    'toolchain',
    'testRunner',
    ...testVariables.map((env) => ({ env })),
  ];
}

/** @returns {Inputs} */
export function lintInputs() {
  return ['default', '^source', { externalDependencies: toolsOf.lint }, 'toolchain', 'lintRules'];
}

/**
 * @param {readonly Project[]} first
 * @param {readonly Project[]} projects
 * @returns {Project[]}
 */
function withAllBelow(first, projects) {
  const found = new Set(first);
  for (const one of found) for (const next of dependenciesOf(one, projects)) found.add(next);
  return [...found];
}

/**
 * @param {Project} project
 * @returns {Use[]}
 */
function neededBy({ root, manifest }) {
  const names = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  return names.map((name) => ({ name, by: root }));
}

/**
 * @param {Project} project
 * @returns {Use[]}
 */
function wantedBy({ root, manifest }) {
  return Object.keys(manifest.devDependencies ?? {}).map((name) => ({ name, by: root }));
}

/**
 * @param {readonly Project[]} projects
 * @returns {Inputs}
 */
function sourceOf(projects) {
  const names = projects.map(({ name }) => name).sort();
  return names.length > 0 ? [{ input: 'source', projects: names }] : [];
}

/**
 * Nx hashes the locked versions of these and of all that they depend on, in place of the whole lockfile.
 * @param {readonly string[]} tools
 * @param {readonly Use[]} uses
 * @param {Workspace} workspace
 * @returns {Inputs[number]}
 */
function packages(tools, uses, { locked }) {
  const thirdParty = uses.flatMap(({ name, by }) => {
    const own = locked[`${by}/node_modules/${name}`];
    if (own) return [`${name}@${own.version}`];
    const shared = locked[`node_modules/${name}`];
    return shared && !shared.link ? [name] : [];
  });
  return { externalDependencies: [...new Set([...tools, ...thirdParty])].sort() };
}
