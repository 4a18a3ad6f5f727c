import { posix } from 'node:path';
import { tagsOf } from '@mortise/architecture/nx';
import { DependencyType } from '@nx/devkit';
import { layerOf } from './layout.js';
import { hasLogic } from './logic.js';
import { dependenciesOf, findProjects, isLibrary, projectAt, testFilesOf } from './projects.js';
import { buildInputs, lintInputs, lockedPackages, testInputs, toolsOf } from './task-inputs.js';

/** @typedef {import('./projects.js').Project} Project */
/** @typedef {import('@nx/devkit').TargetConfiguration} Target */

/**
 * Gives every project its layer's tag and its targets, so that none repeats them.
 * @type {import('@nx/devkit').CreateNodesV2}
 */
export const createNodesV2 = [
  '{libs/*,apps,tools}/*/package.json',
  (files) => {
    const workspace = { projects: findProjects(), locked: lockedPackages() };
    return files.map((file) => {
      const project = projectAt(posix.dirname(file));
      const { name, root } = project;
      const tags = tagsOf({ name, layer: layerOf(project) ?? 'none' });
      const targets = targetsOf(project, workspace);
      return [file, { projects: { [root]: { name, tags, targets } } }];
    });
  },
];

/**
 * No project declares the compiler or the linter, yet a new version of either affects them all.
 * @type {import('@nx/devkit').CreateDependencies}
 */
export const createDependencies = (_options, { projects, externalNodes = {} }) => {
  const tools = [...new Set(Object.values(toolsOf).flat())].map((name) => `npm:${name}`);
  const type = DependencyType.implicit;
  return Object.keys(projects).flatMap((source) =>
    tools.filter((target) => target in externalNodes).map((target) => ({ source, target, type })),
  );
};

/**
 * @param {Project} project
 * @param {import('./task-inputs.js').Workspace} workspace
 * @returns {Record<string, Target>}
 */
function targetsOf(project, workspace) {
  const { root } = project;
  const layer = layerOf(project);
  const needed = dependenciesOf(project, workspace.projects).map(({ name }) => name);
  const hasTests = testFilesOf(project).length > 0;
  const mayPassEmpty = !hasTests && !hasLogic(project);
  const test = {
    command: `node --import tsx tools/test-runner/src/run/main.ts ${root}/${mayPassEmpty ? ' --passWithNoTests' : ''}`,
    // An app's tests run its built command.
    dependsOn: layer === 'app' ? ['build'] : [],
    inputs: testInputs(project, workspace),
    // The tools' tests read the whole workspace.
    cache: layer !== 'tool',
  };
  return {
    build: {
      command: `node tools/workspace/src/build-project.js ${root}`,
      dependsOn: needed.length > 0 ? [{ target: 'build', projects: needed }] : [],
      inputs: buildInputs(project, workspace),
      outputs: ['{projectRoot}/dist'],
      cache: true,
    },
    // A library with logic and no tests fails. A tool that is tested through its users has no target.
    ...((hasTests || isLibrary(project)) && { test }),
    lint: { command: `eslint --max-warnings 0 ${root}`, inputs: lintInputs(), cache: true },
  };
}
