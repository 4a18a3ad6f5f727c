import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {{ name?: string }} [nx] Without it, Nx would use the package's name.
 * @property {string} [version]
 * @property {string} [license]
 * @property {Record<string, string>} [engines]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string | Record<string, string>>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/**
 * @typedef {object} Project
 * @property {string} name Its folder's name, which is also its name in Nx.
 * @property {string} root Its folder, from the top of the workspace.
 * @property {Manifest} manifest
 */

export const workspaceRoot = fileURLToPath(new URL('../../..', import.meta.url));

/** The ending of tests and of their fixtures. */
export const TESTS = '\\.(?:test|fixture)\\.[cm]?[jt]sx?$';

/** The export condition that leads to a library's source. */
export const sourceCondition =
  /"customConditions":\s*\[\s*"([^"]+)"/.exec(
    readFileSync(join(workspaceRoot, 'tsconfig.base.json'), 'utf8'),
  )?.[1] ?? 'source';

/**
 * Every folder under libs, apps and tools that has a package.json.
 * @returns {Project[]}
 */
export function findProjects() {
  return ['libs', 'apps', 'tools'].flatMap(projectsIn);
}

/**
 * @param {string} root
 * @returns {Project}
 */
export function projectAt(root) {
  return { name: posix.basename(root), root, manifest: readManifest(root) };
}

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(workspaceRoot, folder, 'package.json'), 'utf8'));
  return /** @type {Manifest} */ (manifest);
}

/**
 * The projects that one depends on at run time.
 * @param {Project} project
 * @param {readonly Project[]} among
 * @returns {Project[]}
 */
export function dependenciesOf({ manifest }, among) {
  return among.filter((other) => other.manifest.name in (manifest.dependencies ?? {}));
}

/**
 * What goes into the `mortise` package: the shop, all that it depends on, and its client.
 * @param {readonly Project[]} projects
 * @returns {Project[]}
 */
export function shippedProjects(projects) {
  const shipped = new Set(projects.filter(({ name }) => ['shop', 'client'].includes(name)));
  for (const project of shipped)
    for (const next of dependenciesOf(project, projects)) shipped.add(next);
  return [...shipped];
}

/**
 * Every file of code below a folder, tests included.
 * @param {string} folder
 * @returns {string[]}
 */
export function sourceFilesIn(folder) {
  const { folders, files } = contentsOf(folder);
  return [
    ...files.filter((file) => /\.[cm]?[jt]sx?$/.test(file)),
    ...folders.flatMap(sourceFilesIn),
  ];
}

/**
 * A project's source, without its tests and their fixtures.
 * @param {{ root: string }} project
 * @returns {string[]}
 */
export function shippedFilesOf({ root }) {
  return sourceFilesIn(`${root}/src`).filter((file) => !new RegExp(TESTS).test(file));
}

/**
 * @param {{ root: string }} project
 * @returns {string[]}
 */
export function testFilesOf({ root }) {
  return sourceFilesIn(`${root}/src`).filter((file) => /\.test\.tsx?$/.test(file));
}

/**
 * @param {{ root: string }} project
 * @returns {boolean}
 */
export function isLibrary({ root }) {
  return root.startsWith('libs/');
}

/**
 * @param {string} folder
 * @returns {Project[]}
 */
function projectsIn(folder) {
  const { folders, files } = contentsOf(folder);
  return files.includes(`${folder}/package.json`)
    ? [projectAt(folder)]
    : folders.flatMap(projectsIn);
}

/**
 * @param {string} folder
 * @returns {{ folders: string[], files: string[] }}
 */
function contentsOf(folder) {
  const path = join(workspaceRoot, folder);
  const entries = (existsSync(path) ? readdirSync(path, { withFileTypes: true }) : [])
    .filter(({ name }) => name !== 'node_modules' && (name !== 'dist' || /\/src\b/.test(folder)))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  /** @param {boolean} wanted */
  const paths = (wanted) =>
    entries
      .filter((entry) => entry.isDirectory() === wanted)
      .map(({ name }) => `${folder}/${name}`);
  return { folders: paths(true), files: paths(false) };
}
