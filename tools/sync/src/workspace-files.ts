import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  dependenciesOf,
  readManifest,
  shippedProjects,
  workspaceRoot,
  type Project,
} from '@mortise/workspace';

type File = readonly [path: string, text: string];

/** TypeScript's project references repeat each package.json's dependencies, so they are derived from those. */
export function tsconfigs(projects: readonly Project[]): File[] {
  const withReferences = (folder: string, to: readonly Project[]): File => {
    const path = posix.join(folder, 'tsconfig.json');
    const config: unknown = JSON.parse(readFileSync(join(workspaceRoot, path), 'utf8'));
    const references = to.map(({ root }) => ({ path: posix.relative(folder, root) }));
    const updated = Object.assign({}, config, {
      references: to.length > 0 ? references : undefined,
    });
    return [path, JSON.stringify(updated)];
  };
  return [
    withReferences('.', projects),
    ...projects.map((project) => withReferences(project.root, dependenciesOf(project, projects))),
  ];
}

/** The root package carries the shop's libraries inside it, and so depends on what they depend on. */
export function rootManifest(projects: readonly Project[]): File {
  const ranges = new Map<string, string>();
  for (const { name, manifest } of shippedProjects(projects)) {
    for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
      if (projects.some((project) => project.manifest.name === dependency)) continue;
      const other = ranges.get(dependency) ?? range;
      if (other !== range)
        throw new Error(
          `${name} wants ${dependency} ${range}, and another library ${other}. Use one range.`,
        );
      ranges.set(dependency, range);
    }
  }
  const dependencies = Object.fromEntries([...ranges].sort(([a], [b]) => a.localeCompare(b, 'en')));
  return ['package.json', JSON.stringify({ ...readManifest('.'), dependencies }, null, 2)];
}
