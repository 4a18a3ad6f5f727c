import { extname } from 'node:path/posix';
import { foldersMatching, globsTest, inFolder, isWithin } from '../model/globs.js';
import { baseOf, distinct, groupBy, parentOf } from './folders.js';
import type { Survey } from './survey.js';

/** These are listed even before there is one, so that adding a linter does not fail the check. */
const TOOL_SETTINGS = ['*.config.*', '.*'];

/** Names a layer's folders. Where it has all the libraries of a folder, a wildcard covers the next one too. */
export function libraryGlobs(
  members: readonly string[],
  { codebase, libraries }: Survey,
): string[] {
  const all = groupBy(libraries, parentOf);
  return [...groupBy(members, parentOf)].flatMap(([parent, own]) => {
    const listed = own.map((folder) => folder || '.');
    if (parent === '' || own.length !== all.get(parent)?.length) return listed;
    const matched = foldersMatching(codebase.root, `${parent}/*`);
    const others = matched.filter((folder) => !own.includes(folder));
    const fits = others.length < own.length && own.every((folder) => matched.includes(folder));
    return fits ? [`${parent}/*`, ...others.map((folder) => `!${folder}`)] : listed;
  });
}

/** Names the files outside all libraries, but never a place where a new library would go unnoticed. */
export function looseGlobs({ loose, libraries }: Survey): string[] {
  if (libraries.includes('')) return [];
  const isSetting = globsTest(TOOL_SETTINGS);
  const others = loose.filter((file) => !isSetting(file));
  const holdsLibraries = (folder: string): boolean => libraries.some((it) => isWithin(it, folder));
  const placeOf = (file: string): string => {
    let folder = parentOf(file);
    while (!holdsLibraries(parentOf(folder))) folder = parentOf(folder);
    return folder;
  };
  const globs = [...groupBy(others, placeOf)].flatMap(([folder, files]) => {
    if (!holdsLibraries(folder)) return [`${folder}/**`];
    if (files.length <= 2) return files;
    const endings = distinct(files.map((file) => extname(baseOf(file)).slice(1)));
    return [inFolder(folder, endings.length > 1 ? `*.{${endings.join()}}` : `*.${endings.join()}`)];
  });
  return [...TOOL_SETTINGS, ...globs];
}
