import { readFileSync, readdirSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { jsonOf, objectIn, readObject } from './json-file.js';

/** @typedef {import('../blueprints.js').Blueprint} Blueprint */

/** This file is four folders deep, in the repository and in the package. */
export const mortiseRoot = join(import.meta.dirname, '../../../..');

/** tsc leaves the output of a source file that is gone, and that would be packed. */
const BUILD = `node -e "fs.rmSync('dist', { recursive: true, force: true })" && tsc`;

const TOOLS = ['@types/node', 'eslint', 'typescript', 'typescript-eslint'];

/**
 * The prefix keeps a module from hiding a package of the same name.
 * @param {string} name
 * @returns {string}
 */
export function packageNameOf(name) {
  return `mortise-${name}`;
}

/**
 * A blueprint's files as a package of its own, which imports `mortise/NAME` for `@mortise/NAME`.
 * @param {Blueprint} blueprint
 * @param {string} folder
 * @returns {[path: string, text: string][]}
 */
export function packageFiles(blueprint, folder) {
  const values = new Map(Object.entries(blueprint.values));
  /** @type {(templates: string) => [string, string][]} */
  const filledIn = (templates) =>
    readdirSync(templates, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.template'))
      .map((file) => [
        posix.join(folder, ...file.replace(/\.template$/, '').split(sep)),
        readFileSync(join(templates, file), 'utf8')
          .replace(/<%= (\w+) %>/g, (tag, /** @type {string} */ key) => values.get(key) ?? tag)
          .replaceAll("'@mortise/", "'mortise/")
          .replace(/\[[^\]]+\]\((?:\.\.\/)+(docs\/[\w.-]+)[^)]*\)/g, "Mortise's `$1`"),
      ]);
  return [
    [`${folder}/package.json`, jsonOf(manifestOf(blueprint))],
    ...filledIn(join(import.meta.dirname, 'files')),
    ...filledIn(blueprint.templates),
  ];
}

/**
 * Every range is the one that this version of Mortise was built with.
 * @param {Blueprint} blueprint
 * @returns {object}
 */
function manifestOf({ name, uses, testsUse }) {
  const mortise = readObject(join(mortiseRoot, 'package.json'));
  const ranges = {
    ...objectIn(mortise.devDependencies, 'devDependencies'),
    ...objectIn(mortise.dependencies, 'dependencies'),
  };
  /** @param {string[]} packages */
  const thirdParty = (packages) =>
    Object.fromEntries(
      packages.filter((one) => !one.startsWith('@mortise/')).map((one) => [one, ranges[one]]),
    );
  return {
    name: packageNameOf(name),
    version: '0.1.0',
    type: 'module',
    engines: mortise.engines,
    files: ['dist'],
    exports: './dist/index.js',
    scripts: {
      build: BUILD,
      lint: 'eslint --max-warnings 0 src',
      test: 'vitest run',
      prepack: BUILD,
    },
    peerDependencies: { mortise: `^${String(mortise.version)}` },
    dependencies: thirdParty(uses),
    devDependencies: thirdParty([...TOOLS, ...testsUse]),
  };
}
