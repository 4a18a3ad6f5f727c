import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadArchitecture } from '../config/load.js';
import { inFolder } from '../model/globs.js';
import { layoutOf } from '../model/layout.js';
import type { Layout } from '../model/model.js';
import { Workspace } from '../reading/finding/workspace.js';
import { cruiserRules, type CruiserRule } from './cruiser-rules.js';
import { INSTALLED, anyOf, globsPattern, literal } from './path-patterns.js';

/** The default export of a `.dependency-cruiser.js`. */
export interface DependencyCruiserConfig {
  readonly forbidden: readonly (CruiserRule & { readonly severity: 'error' })[];
  readonly options: Readonly<Record<string, unknown>>;
}

/** The nearest architecture.config.ts as dependency-cruiser's rules. Run `depcruise` in that file's folder. */
export async function dependencyCruiserConfig(
  folder: string = process.cwd(),
): Promise<DependencyCruiserConfig> {
  const layout = layoutOf(await loadArchitecture(folder));
  const { ignore = [] } = layout.architecture;
  // Only a package's own dist is built. A folder of that name among its source is read.
  const built = layout.packages.map((one) => `${literal(inFolder(one.folder, 'dist'))}(?:$|/)`);
  const ignored = ignore.length > 0 ? [globsPattern(ignore)] : [];
  const fileName = tsconfigWithPaths(layout);
  return {
    forbidden: cruiserRules(layout).map((rule) => ({ severity: 'error', ...rule })),
    options: {
      // Imports of types tie two libraries together just as firmly at build time.
      tsPreCompilationDeps: true,
      ...(fileName && { tsConfig: { fileName } }),
      doNotFollow: { path: `^${anyOf([INSTALLED, ...built, ...ignored])}` },
      skipAnalysisNotInRules: true,
      enhancedResolveOptions: {
        exportsFields: ['exports'],
        conditionNames: [...conditionsOf(layout), 'import', 'require', 'node', 'default', 'types'],
        mainFields: ['main', 'types'],
      },
    },
  };
}

function conditionsOf({ root, architecture, libraries }: Layout): Set<string> {
  const { ignore = [], conditions = [] } = architecture;
  const { tsconfigs, disk } = new Workspace(root, { ignore });
  const configs = libraries.map(({ folder }) =>
    tsconfigs.of(`${disk.root}/${inFolder(folder, 'package.json')}`),
  );
  return new Set([...conditions, ...configs.flatMap((config) => config?.conditions ?? [])]);
}

/** dependency-cruiser follows the paths of one tsconfig alone. */
function tsconfigWithPaths({ root }: Layout): string | undefined {
  return ['tsconfig.json', 'tsconfig.base.json', 'tsconfig.app.json']
    .map((name) => join(root, name))
    .find((file) => existsSync(file) && /"(paths|baseUrl)"\s*:/.test(readFileSync(file, 'utf8')));
}
