import { createProjectGraphAsync } from '@nx/devkit';
import nx from '@nx/eslint-plugin';
import { facadeOf, layers, testKits } from './layers.js';
import { findProjects } from './projects.js';

/**
 * The layers as Nx's ESLint rule, which shows a wrong import in the editor as it is typed.
 * @returns {Promise<object[]>}
 */
export async function nxBoundaries() {
  // With no graph on disk the rule would pass everything.
  await createProjectGraphAsync({ exitOnError: true });
  return [
    { files: ['{libs,apps}/**/*.{ts,tsx}'], plugins: { '@nx': nx }, rules: ruleAllowing([]) },
    { files: ['{libs,apps}/**/*.{test,fixture}.{ts,tsx}'], rules: ruleAllowing(testKits) },
  ];
}

/**
 * @param {readonly string[]} everywhere
 * @returns {object}
 */
function ruleAllowing(everywhere) {
  const projects = findProjects();
  // Nx cannot say that only the façade may import these. dependency-cruiser does.
  const parts = projects.filter((project) => facadeOf(project, projects));
  const depConstraints = Object.entries(layers).map(([name, { imports, libraries = [] }]) => ({
    sourceTag: `layer:${name}`,
    onlyDependOnLibsWithTags: [
      ...parts.filter(({ layer }) => layer === name).map((part) => `name:${part.name}`),
      ...imports.map((layer) => `layer:${layer}`),
      ...[...libraries, ...everywhere].map((library) => `name:${library}`),
    ],
  }));
  return { '@nx/enforce-module-boundaries': ['error', { depConstraints }] };
}
