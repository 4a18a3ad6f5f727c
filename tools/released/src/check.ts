import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compareTypes } from '@mortise/architecture/api';
import { broken, type Change } from './change.js';
import { checkPrograms } from './programs.js';
import { readSurface } from './read-surface.js';
import { readRecord } from './record.js';
import { compareSurfaces } from './surface/surface.js';
import { withUserProject } from './user-project.js';

/** Compares a built workspace with every recorded release, and returns the changes by version. */
export async function checkReleases(
  build: string,
  releases: string,
): Promise<Map<string, Change[]>> {
  const versions = readdirSync(releases).filter((name) => /^\d/.test(name));
  if (versions.length === 0) throw new Error(`There is no record in ${releases}.`);
  return withUserProject(build, async (project) => {
    // Other processes load the build and run the programs while this one compares types.
    const reading = readSurface(build, project).catch((error: unknown) => String(error).trim());
    const changes = new Map<string, Change[]>();
    for (const version of versions) {
      const { surface, types } = readRecord(join(releases, version));
      const ofTypes = compareTypes(project, types, (recorded) =>
        Object.keys(surface.exports).filter((one) => one === recorded || `@${one}` === recorded),
      );
      const ofPrograms = await checkPrograms(
        join(releases, version, 'programs'),
        join(project, version),
      );
      const today = await reading;
      const ofSurface =
        typeof today === 'string'
          ? [broken('The build', `cannot be loaded and served. ${today}`)]
          : compareSurfaces(surface, today);
      changes.set(version, [...ofTypes, ...ofSurface, ...ofPrograms]);
    }
    return changes;
  });
}
