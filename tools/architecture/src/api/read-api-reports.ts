import { join } from 'node:path';
import type { Api } from '../config/architecture.js';
import { loadArchitecture } from '../config/load.js';
import { ArchitectureError } from '../error.js';
import { layoutOf } from '../model/layout.js';
import type { Model } from '../model/model.js';
import { readCodebase } from '../reading/read-codebase.js';
import { reportsOf } from './reports/reports.js';
import { faultViolations } from './reports/violations.js';

/** The report that should stand beside one library. Paths start from the configuration's folder. */
export interface ApiReport {
  readonly folder: string;
  readonly layer: string;
  readonly path: string;
  readonly text: string;
  readonly entries: readonly { readonly specifier: string; readonly names: readonly string[] }[];
}

/** Derives every report that the nearest configuration asks for, in the order of its layers. It writes none. */
export async function readApiReports(folder: string): Promise<ApiReport[]> {
  const { model, api } = await readForApi(folder);
  const reports = await reportsOf(model, api);
  const faults = reports.flatMap(faultViolations);
  if (faults.length > 0)
    throw new ArchitectureError(faults.map((one) => `${one.finding}\n  ${one.reason}`).join('\n'));
  return Object.keys(model.architecture.layers).flatMap((layer) =>
    reports.flatMap(({ library, path, text, entries }) =>
      library.layer === layer && text !== undefined
        ? { folder: library.folder, layer, path, text, entries }
        : [],
    ),
  );
}

/** Reads a repository for its APIs alone. */
export async function readForApi(
  folder: string,
  config?: string,
): Promise<{ model: Model; api: Api }> {
  const layout = layoutOf(await loadArchitecture(folder, config));
  const { api, ignore = [], conditions = [] } = layout.architecture;
  if (!api)
    throw new ArchitectureError(
      `${layout.configFile} asks for no API report. Add \`api: { of: ['layer:NAME'] }\` to it.`,
    );
  // This reading has no finders, so in the check's own folder it would push the check's out.
  const cacheFolder = join(layout.root, 'node_modules/.cache/mortise-architecture/api');
  const codebase = await readCodebase(layout.root, { ignore, conditions, cacheFolder });
  return { model: { ...layout, codebase, cacheFolder }, api };
}
