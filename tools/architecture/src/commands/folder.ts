import { realpathSync, statSync } from 'node:fs';
import { ArchitectureError } from '../error.js';

/** The one folder that a command line names, or else the current one. */
export function folderIn(positionals: readonly string[]): string {
  const [folder = '.', another] = positionals;
  if (another !== undefined)
    throw new ArchitectureError(`Name one folder, not ${positionals.join(' and ')}.`);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new ArchitectureError(`There is no folder ${folder}.`);
  return realpathSync(folder);
}
