import { findProjects, sourceFilesIn } from '@mortise/workspace';
import { apiViolations } from './api-reports.js';
import { cycleViolations } from './cycles.js';
import { importViolations, ownerOf, readImports } from './imports.js';
import { blindSpots, layoutViolations } from './layout.js';
import { reachViolations } from './reach.js';
import { sourceViolations } from './source-rules.js';
import { unusedViolations } from './unused.js';
import type { Violation } from './violation.js';

export interface Verdict {
  readonly files: number;
  readonly violations: readonly Violation[];
}

export async function checkWorkspace(): Promise<Verdict> {
  const unused = unusedViolations().catch((error: unknown) => [
    {
      rule: 'nothing-unused',
      file: 'knip.json',
      finding: String(error),
      reason: 'Unused code could not be looked for.',
    },
  ]);
  const projects = findProjects();
  const files = ['libs', 'apps', 'tools'].flatMap(sourceFilesIn);
  const imports = await readImports(files);
  const violations = [
    ...layoutViolations(projects, files),
    ...blindSpots(files, imports.modules),
    ...importViolations(imports, projects),
    ...reachViolations(imports.modules, projects),
    ...cycleViolations(imports.modules, (file) => ownerOf(file, projects)),
    ...(await sourceViolations(files)),
    ...apiViolations(projects),
    ...(await unused),
  ];
  return { files: files.length, violations };
}

/** Looks for cycles alone, taking each folder in `folder` for a library. */
export async function checkCyclesIn(folder: string): Promise<Verdict> {
  const files = sourceFilesIn(folder);
  if (files.length === 0) throw new Error(`There is no source file in ${folder}.`);
  const libraryOf = (file: string): string | undefined =>
    file.startsWith(`${folder}/`) ? file.slice(folder.length + 1).split('/')[0] : undefined;
  return {
    files: files.length,
    violations: cycleViolations((await readImports(files)).modules, libraryOf),
  };
}
