import { resolve } from 'node:path';
import { ArchitectureError } from '../error.js';
import type { Codebase, ReadingOptions, SourceFile } from './codebase.js';
import { isSource } from './finding/walk.js';
import { Workspace } from './finding/workspace.js';
import { packagesOf } from './packages.js';
import { parseFile } from './parsing/parse-file.js';
import type { Parsed } from './parsing/parsed.js';
import { isShadowed } from './resolving/modules.js';
import { Resolver } from './resolving/resolver.js';
import { Sources } from './resolving/sources.js';

/** Enough to keep the parser's threads busy, and few enough to bound the memory of their trees. */
const filesAtOnce = 64;

/** Reads the source files below a folder, and follows their imports. */
export async function readCodebase(root: string, options: ReadingOptions = {}): Promise<Codebase> {
  const { finders = [], cacheFolder } = options;
  const workspace = new Workspace(root, options);
  const { disk, found } = workspace;
  const sources = new Sources(workspace);
  const resolver = new Resolver(workspace, sources);
  const packages = packagesOf(workspace, sources);
  const cache =
    cacheFolder === undefined
      ? undefined
      : new (await import('./cache.js')).Cache(resolve(root, cacheFolder), finders);

  async function read(path: string): Promise<SourceFile> {
    const file = disk.real(`${disk.root}/${path}`);
    const text = disk.text(file);
    const parse = () => parseFile(path, text, finders);
    const parsed: Parsed & { hash?: string } = await (cache
      ? cache.get(path, text, parse)
      : parse());
    return {
      path,
      ...(parsed.hash !== undefined && { hash: parsed.hash }),
      imports: resolver.importsOf(file, parsed.mentions),
      facts: parsed.facts,
      get exports() {
        return parsed.exports;
      },
    };
  }

  const listed = found.files.filter((file) => !sources.isOutput(file) && !isShadowed(disk, file));
  const seen = new Set(listed.map((file) => disk.relative(file)));
  let paths = [...seen];
  // What is imported or published is part of the program, even if git ignores it.
  function include(path: string): void {
    if (seen.has(path)) return;
    seen.add(path);
    const isOurs = !path.startsWith('../') && !sources.isOutput(`${disk.root}/${path}`);
    if (isOurs && isSource(path) && !found.isLeftOut(path)) paths.push(path);
  }
  for (const { entries, commands } of packages)
    [...entries.map(({ file }) => file), ...commands].forEach(include);

  let files: SourceFile[] = [];
  while (paths.length > 0) {
    const round = await readAll(paths.sort(), read);
    files = files.concat(round);
    paths = [];
    for (const { imports } of round)
      for (const { target } of imports) if (target.kind === 'file') include(target.path);
  }
  if (files.length === 0)
    throw new ArchitectureError(
      `There is no TypeScript or JavaScript file to read in ${resolve(root)}.`,
    );
  cache?.save();
  return { root: resolve(root), files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), packages };
}

/** Of several failures it throws that of the first path, whichever came first in time. */
async function readAll(
  paths: readonly string[],
  read: (path: string) => Promise<SourceFile>,
): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  const failures = new Map<number, unknown>();
  const queue = paths.entries();
  async function work(): Promise<void> {
    for (const [index, path] of queue) {
      try {
        files[index] = await read(path);
      } catch (error) {
        failures.set(index, error);
      }
      if (failures.size > 0) return;
    }
  }
  await Promise.all(Array.from({ length: filesAtOnce }, work));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return files;
}
