import { posix } from 'node:path';
import { projectAt } from './projects.js';

/** @typedef {import('@nx/devkit').TargetConfiguration} Target */

/** These decide which suites run, so a result cached without them says nothing about a run with them. */
const testEnvironment = ['MORTISE_TEST_POSTGRES', 'MORTISE_TEST_CHROMIUM', 'MORTISE_SAMPLES'];

/**
 * Gives every project its layer's tag and its targets, so that none repeats them.
 * @type {import('@nx/devkit').CreateNodesV2}
 */
export const createNodesV2 = [
  '{libs/*,apps,tools}/*/package.json',
  (files) =>
    files.map((file) => {
      const project = projectAt(posix.dirname(file));
      const { name, root, layer } = project;
      const tags = [`layer:${layer ?? 'none'}`, `name:${name}`];
      return [file, { projects: { [root]: { name, tags, targets: targetsOf(project) } } }];
    }),
];

/**
 * @param {import('./projects.js').Project} project
 * @returns {Record<string, Target>}
 */
function targetsOf({ root, layer }) {
  return {
    build: {
      command: `node tools/workspace/src/build-project.js ${root}`,
      dependsOn: ['^build'],
      inputs: ['source', '^source', 'toolchain'],
      outputs: ['{projectRoot}/dist'],
      cache: true,
    },
    test: {
      command: `vitest run ${root}/ --passWithNoTests`,
      // An app's tests run its built command.
      dependsOn: layer === 'app' ? ['build'] : [],
      inputs: [
        'default',
        '^source',
        'toolchain',
        '{workspaceRoot}/vitest.config.js',
        ...testEnvironment.map((env) => ({ env })),
      ],
      // The tools' tests read the whole workspace.
      cache: layer !== 'tool',
    },
    lint: {
      command: `eslint --max-warnings 0 ${root}`,
      inputs: [
        'default',
        '^source',
        'toolchain',
        '{workspaceRoot}/eslint.config.js',
        // Boundary rules look at who else there is.
        '{workspaceRoot}/{libs/*,apps,tools}/*/package.json',
      ],
      cache: true,
    },
  };
}
