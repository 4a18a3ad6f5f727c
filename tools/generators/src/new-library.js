import { execSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { findProjects, readManifest, sourceCondition } from '@mortise/workspace';
import { packageNameOf } from '@mortise/workspace/layout';
import { writeJson } from '@nx/devkit';

/** @typedef {import('@nx/devkit').Tree} Tree */

/**
 * Writes the two files of configuration that every library has.
 * @param {Tree} tree
 * @param {{ name: string, root: string, uses: string[], testsUse: string[] }} library
 */
export function addLibrary(tree, { name, root, uses, testsUse }) {
  const taken = findProjects().find((project) => project.name === name)?.root;
  if (taken ?? tree.exists(root)) throw new Error(`The name ${name} is taken by ${taken ?? root}.`);

  const { version, license, engines, dependencies, devDependencies } = readManifest('.');
  /** @param {string[]} packages */
  const ranges = (packages) =>
    Object.fromEntries(
      packages.map((one) => [one, dependencies?.[one] ?? devDependencies?.[one] ?? version]),
    );
  writeJson(tree, `${root}/package.json`, {
    name: packageNameOf(name),
    version,
    license,
    type: 'module',
    engines,
    files: ['dist', 'src', '!**/*.test.*', '!**/*.fixture.*', '!**/.tsbuildinfo'],
    exports: { '.': { [sourceCondition]: './src/index.ts', default: './dist/index.js' } },
    nx: { name },
    dependencies: ranges(uses),
    devDependencies: ranges(testsUse),
  });
  writeJson(tree, `${root}/tsconfig.json`, { extends: '../../../tsconfig.base.json' });
}

/**
 * What Nx runs once the files are written, and not in a dry run.
 * @param {Tree} tree
 * @param {{ name: string, root: string }} library
 * @returns {() => void}
 */
export function makeReady({ root: cwd }, { name, root }) {
  return () => {
    // The link is all that a full install would add, and this way needs no network.
    const link = join(cwd, 'node_modules', packageNameOf(name));
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(relative(dirname(link), join(cwd, root)), link, 'junction');
    execSync(
      'npm install --package-lock-only --ignore-scripts --prefer-offline --no-audit --silent',
      { cwd, stdio: 'inherit' },
    );
    execSync('npm run --silent sync', { cwd, stdio: 'inherit' });
  };
}
