import { join } from 'node:path';
import { apiRules } from './api/api-rules.js';
import { loadArchitecture } from './config/load.js';
import { ArchitectureError } from './error.js';
import { layoutOf } from './model/layout.js';
import type { Model } from './model/model.js';
import { readCodebase } from './reading/read-codebase.js';
import { importRules } from './rules/imports/import-rules.js';
import { layoutRules } from './rules/layout/layout-rules.js';
import type { Rules, Violation } from './rules/rule.js';
import { sourceRules } from './rules/source/source-rules.js';
import { unusedRules } from './rules/unused/unused-rules.js';

/** Which repository to check, and how. */
export interface CheckOptions {
  readonly folder: string;
  /** The configuration, if it does not have its usual name and place. */
  readonly config?: string | undefined;
  /** On unless false. */
  readonly cache?: boolean;
}

/** What a check found, recorded violations included. */
export interface Verdict {
  readonly root: string;
  readonly configFile: string;
  /** How many files were read. */
  readonly files: number;
  readonly violations: readonly Violation[];
}

const families: readonly Rules[] = [layoutRules, importRules, sourceRules, unusedRules, apiRules];

/** Reads the repository once, and has every family of rules judge it. */
export async function check({ folder, config, cache = true }: CheckOptions): Promise<Verdict> {
  const layout = layoutOf(await loadArchitecture(folder, config));
  const { root, configFile, architecture } = layout;
  const judges = families.map((family) => family(layout));
  const caching = cache && { cacheFolder: join(root, 'node_modules/.cache/mortise-architecture') };
  const codebase = await readCodebase(root, {
    ignore: architecture.ignore ?? [],
    conditions: architecture.conditions ?? [],
    finders: judges.flatMap(({ finders = [] }) => finders),
    ...caching,
  });
  if (codebase.files.every(({ path }) => path === configFile))
    throw new ArchitectureError(
      `No source file was read in ${root}, so nothing was checked. Look at "ignore" in ${configFile}, and at .gitignore.`,
    );

  const model: Model = { ...layout, codebase, ...caching };
  const found = await Promise.all(judges.map(async (family) => family.judge(model)));
  return { root, configFile, files: codebase.files.length, violations: inOrder(found.flat()) };
}

function inOrder(violations: readonly Violation[]): Violation[] {
  const keyOf = ({ file, line = 0, rule, subject, finding }: Violation): string =>
    [file, String(line).padStart(9, '0'), rule, subject, finding].join('\0');
  return [...new Map(violations.map((violation) => [keyOf(violation), violation]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, violation]) => violation);
}
