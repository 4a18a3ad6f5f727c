import { posix } from 'node:path';
import type { LoadedArchitecture } from '../config/load.js';
import { didYouMean, refuse, type Mistake } from '../config/mistake.js';
import type { Package } from '../reading/codebase.js';
import { foldersMatching, tidy } from './globs.js';
import type { Library } from './model.js';

/** Finds the folders that the layers name. A glob with `**` names only packages. */
export function findLibraries(
  { root, configFile, architecture }: LoadedArchitecture,
  packages: readonly Package[],
): Library[] {
  const packageAt = new Map(packages.map((each) => [each.folder, each]));
  const layerAt = new Map<string, string>();
  const mistakes: Mistake[] = [];

  for (const [layer, { libraries: globs }] of Object.entries(architecture.layers)) {
    const at = `layers.${layer}.libraries`;
    const unwanted = globs
      .filter((glob) => glob.startsWith('!'))
      .flatMap((glob) => foldersMatching(root, glob.slice(1)));
    if (globs.every((glob) => glob.startsWith('!')))
      mistakes.push({ at, cause: 'This only takes folders out. Name some to take them from.' });

    globs.forEach((glob, index) => {
      if (glob.startsWith('!')) return;
      const folders = foldersMatching(root, glob).filter(
        (folder) => !unwanted.includes(folder) && (!glob.includes('**') || packageAt.has(folder)),
      );
      if (folders.length === 0)
        mistakes.push({ at: `${at}[${index}]`, cause: noMatch(root, glob) });
      for (const folder of folders) {
        const other = layerAt.get(folder) ?? layer;
        layerAt.set(folder, other);
        if (other === layer) continue;
        const cause = `${folder || '.'} is also in the layer ${other}, and a library has one layer. Add '!${folder || '.'}' to the one that it is not in.`;
        mistakes.push({ at: `${at}[${index}]`, cause });
      }
    });
  }
  refuse(configFile, mistakes);

  const uses = new Map<string, number>();
  for (const folder of layerAt.keys())
    uses.set(posix.basename(folder), (uses.get(posix.basename(folder)) ?? 0) + 1);
  return [...layerAt]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([folder, layer]) => {
      const short = posix.basename(folder);
      const name = (uses.get(short) === 1 ? short : folder) || '.';
      const own = packageAt.get(folder);
      return { name, folder, layer, ...(own && { package: own }) };
    });
}

function noMatch(root: string, glob: string): string {
  const slashed = glob.replaceAll('\\', '/');
  if (slashed !== glob && foldersMatching(root, slashed).length > 0)
    return `A glob has forward slashes on every system. Did you mean '${slashed}'?`;
  if (glob.includes('**'))
    return `'${glob}' matches no package. A glob with ** names only packages; name plain folders with *.`;
  const segments = tidy(glob).split('/');
  const upTo = (end: number, ...rest: string[]): string =>
    [...segments.slice(0, end), ...rest].join('/');
  const wrong = segments.findIndex((_, end) => foldersMatching(root, upTo(end + 1)).length === 0);
  const near = foldersMatching(root, upTo(wrong, '*')).map((folder) =>
    [folder, ...segments.slice(wrong + 1)].join('/'),
  );
  const hint = wrong < 0 ? '' : didYouMean(glob, near);
  return `'${glob}' matches no folder, so nothing there would be checked.${hint}`;
}
