import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordTypes } from '@mortise/architecture/api';
import { readSurface } from './read-surface.js';
import type { Surface } from './surface/surface.js';
import { withUserProject } from './user-project.js';

const PARTS = [
  'exports',
  'modules',
  'routes',
  'shapes',
  'commands',
  'settings',
  'errors',
  'migrations',
] as const satisfies readonly (keyof Surface)[];

export interface ReleaseRecord {
  readonly surface: Surface;
  readonly types: string;
}

/** Records a built workspace under its version, and returns the new folder. A record is never replaced. */
export async function recordRelease(build: string, releases: string): Promise<string> {
  // npm requires a version of a package that is published.
  const { version } = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8')) as {
    version: string;
  };
  const folder = join(releases, version);
  if (existsSync(folder))
    throw new Error(
      `${version} is already recorded, and a record never changes. Raise the version in package.json.`,
    );

  const { surface, types } = await withUserProject(build, async (project) => {
    const observed = await readSurface(build, project);
    const specifiers = Object.keys(observed.exports);
    const recorded = specifiers.filter((one) => !specifiers.includes(`@${one}`));
    return { surface: observed, types: recordTypes(project, recorded, isGenerated) };
  });
  mkdirSync(folder);
  writeFileSync(join(folder, 'types.txt'), types);
  for (const part of PARTS) {
    const lines = Object.entries(surface[part]).map(
      ([name, facts]) => `${name}\t${JSON.stringify(facts)}\n`,
    );
    writeFileSync(join(folder, `${part}.txt`), lines.sort().join(''));
  }
  return folder;
}

/** These types come from the OpenAPI document, which is compared instead: there a request and a response can be told apart. */
function isGenerated(file: string): boolean {
  return file.endsWith('.generated.d.ts');
}

export function readRecord(folder: string): ReleaseRecord {
  const read = (name: string): string => {
    const text = readFileSync(join(folder, `${name}.txt`), 'utf8');
    if (text.trim() === '') throw new Error(`The record ${name}.txt in ${folder} is empty.`);
    return text;
  };
  const factsIn = (part: string): object =>
    Object.fromEntries(
      read(part)
        .trimEnd()
        .split('\n')
        .map((line): [string, unknown] => {
          const [name = '', facts = ''] = line.split('\t');
          return [name, JSON.parse(facts)];
        }),
    );
  // `recordRelease` wrote each part from a surface.
  const surface = Object.fromEntries(
    PARTS.map((part) => [part, factsIn(part)]),
  ) as unknown as Surface;
  return { surface, types: read('types') };
}
