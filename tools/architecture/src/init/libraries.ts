import { innermost, inFolder, isWithin } from '../model/globs.js';
import type { Codebase } from '../reading/codebase.js';
import { baseOf, distinct, groupBy, parentOf } from './folders.js';

/** Top-level folders that by custom hold modules, and are not one themselves. */
const CONTAINERS = ['src', 'source', 'lib', 'libs', 'packages', 'apps', 'modules'];

/** Top-level folders that by custom hold no part of the product. */
const ASIDES = ['scripts', 'bin', 'tools', 'docs', 'examples', 'public', 'benchmarks', 'config'];

/** The folders that look like libraries: every package, and the modules among what is left. */
export function guessLibraries(codebase: Codebase, isTest: (path: string) => boolean): string[] {
  const paths = codebase.files.map(({ path }) => path);
  const candidates = codebase.packages.filter(
    ({ folder }) => folder !== '' && !isTest(`${parentOf(folder)}/package.json`),
  );
  const packageOf = innermost(candidates);
  const withSource = new Set(paths.flatMap((path) => packageOf(path)?.folder ?? []));
  // A package of settings or styles has no source, yet its neighbours depend on it.
  const groups = new Set([...withSource].map(parentOf));
  const packages = candidates
    .map(({ folder }) => folder)
    .filter((folder) => withSource.has(folder) || groups.has(parentOf(folder)));

  const rest = paths.filter((path) => !packageOf(path) && !isTest(path) && !/^\./.test(path));
  const tops = childrenOf('', rest);
  const holdsPackages = (folder: string): boolean => packages.some((it) => isWithin(it, folder));
  const containers = [...tops].filter(([folder]) => CONTAINERS.includes(folder));
  const modules =
    packages.length > 0 || containers.length > 0
      ? containers.flatMap(([folder, files]) => modulesIn(folder, files))
      : [...tops.keys()].filter((folder) => !ASIDES.includes(folder));
  const found = distinct([...packages, ...modules.filter((folder) => !holdsPackages(folder))]);
  if (found.length > 0) return found;
  // With no folders to tell apart, the code is one library, and cycles between files are still found.
  return containers.length > 0 ? containers.map(([folder]) => folder) : [''];
}

/** A folder with nothing but folders, as `src/features` is, groups modules. */
function modulesIn(container: string, files: readonly string[]): string[] {
  return [...childrenOf(container, files)].flatMap(([folder, inside]) => {
    const children = [...childrenOf(folder, inside).keys()];
    const isGroup =
      children.length > 1 &&
      !inside.some((file) => parentOf(file) === folder) &&
      !children.some((child) => baseOf(child) === 'src');
    return isGroup ? children : [folder];
  });
}

function childrenOf(folder: string, files: readonly string[]): Map<string, string[]> {
  const below = files.filter((file) => parentOf(file) !== folder);
  const start = folder === '' ? 0 : folder.length + 1;
  return groupBy(below, (file) => inFolder(folder, file.slice(start, file.indexOf('/', start))));
}
