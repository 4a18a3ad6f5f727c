import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ArchitectureError } from '../error.js';
import type { Architecture } from './architecture.js';
import { evaluate } from './evaluate.js';
import { validate } from './validate.js';

/** A configuration, and where it was found. */
export interface LoadedArchitecture {
  /** The absolute path of the configuration's folder, from which all its globs start. */
  readonly root: string;
  /** The configuration's path, relative to `root`. */
  readonly configFile: string;
  readonly architecture: Architecture;
}

const NAMES = ['ts', 'mts', 'js', 'mjs'].map((ending) => `architecture.config.${ending}`);

/** The absolute path of the configuration in a folder, or in the nearest one above it. */
function findConfigFile(folder: string): string | undefined {
  const here = resolve(folder);
  const [found, second] = NAMES.filter((name) => existsSync(join(here, name)));
  if (second) throw new ArchitectureError(`${here} holds both ${found} and ${second}. Keep one.`);
  if (found) return join(here, found);
  return dirname(here) === here ? undefined : findConfigFile(dirname(here));
}

/** Loads and validates `file`, or else the configuration that is nearest to the folder. */
export function loadArchitectureSync(folder: string, file?: string): LoadedArchitecture {
  const path = file === undefined ? findConfigFile(folder) : resolve(folder, file);
  if (path === undefined) {
    throw new ArchitectureError(
      `There is no architecture.config.ts in ${resolve(folder)} or above it. Run \`mortise-architecture init\` to propose one.`,
    );
  }
  if (!existsSync(path) || !statSync(path).isFile())
    throw new ArchitectureError(`There is no configuration file at ${path}.`);
  const configFile = basename(path);
  const exported = evaluate(path).default;
  if (exported === undefined) {
    throw new ArchitectureError(
      `${configFile} has no default export. Write \`export default { layers: { … } } satisfies Architecture\`.`,
    );
  }
  return { root: dirname(path), configFile, architecture: validate(exported, configFile) };
}

/** Does what `loadArchitectureSync` does, for callers that expect a promise. */
export function loadArchitecture(folder: string, file?: string): Promise<LoadedArchitecture> {
  return new Promise((done) => done(loadArchitectureSync(folder, file)));
}
