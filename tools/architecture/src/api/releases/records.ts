import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Api } from '../../config/architecture.js';
import { ArchitectureError } from '../../error.js';
import type { Model } from '../../model/model.js';
import { textOnDisk } from '../reports/reports.js';
import { flatTypesOf } from './flat-types.js';

/** The types that one entry point had in one release. */
export interface Released {
  readonly version: string;
  readonly specifier: string;
  readonly path: string;
  readonly record: string;
}

/** The ending keeps formatters, linters and refactorings away from a record. */
const ENDING = '.types.txt';

/** Stores today's types under a version, and returns the new folder. A record is never replaced. */
export function recordRelease(model: Model, api: Api, version: string): string {
  if (api.releases === undefined)
    throw new ArchitectureError(
      `Set \`api.releases\` in ${model.configFile} to the folder that is to hold the records.`,
    );
  if (!/^\w[\w.+-]*$/.test(version))
    throw new ArchitectureError(
      `"${version}" cannot name a release. Give a version such as 1.2.0.`,
    );
  const folder = posix.join(api.releases, version);
  if (existsSync(join(model.root, folder)))
    throw new ArchitectureError(
      `${version} is already recorded in ${folder}, and a record never changes.`,
    );
  const entries = flatTypesOf(model, api);
  if (entries.length === 0)
    throw new ArchitectureError(
      'No library in `api.of` has an entry point, so there is nothing to record.',
    );
  const faults = new Set(
    entries
      .flatMap((one) => one.faults)
      .map(({ file, line, message }) => `${file}:${line}: ${message}`),
  );
  if (faults.size > 0)
    throw new ArchitectureError([`${version} cannot be recorded.`, ...faults].join('\n  '));
  mkdirSync(join(model.root, folder), { recursive: true });
  for (const { specifier, record } of entries) {
    const name = specifier.replace(/[^\w@.-]/g, '+') + ENDING;
    writeFileSync(join(model.root, folder, name), record, { flag: 'wx' });
  }
  return folder;
}

/** A missing or a damaged record is an error, and never a pass. */
export function readReleases(root: string, releases: string): Released[] {
  const folder = join(root, releases);
  const versions = (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((one) => one.isDirectory())
    .map(({ name }) => name);
  if (versions.length === 0)
    throw new ArchitectureError(
      `No release is recorded in ${releases}. Run \`npx mortise-architecture api --record VERSION\`.`,
    );
  return versions.sort().flatMap((version) => {
    const names = readdirSync(join(folder, version)).filter((name) => name.endsWith(ENDING));
    if (names.length === 0)
      throw new ArchitectureError(`${posix.join(releases, version)} holds no record of types.`);
    return names.sort().map((name) => {
      const path = posix.join(releases, version, name);
      const record = textOnDisk(root, path) ?? '';
      const specifier = /^export \{ entry0 as '(.*)' \};$/m.exec(record)?.[1];
      if (specifier === undefined)
        throw new ArchitectureError(`${path} names no entry point. Restore it from its commit.`);
      return { version, specifier, path, record };
    });
  });
}
