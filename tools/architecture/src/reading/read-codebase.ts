import { resolve } from 'node:path';
import { ArchitectureError } from '../error.js';
import type { Codebase, ReadingOptions, SourceFile } from './codebase.js';
import { Workspace } from './finding/workspace.js';
import { packagesOf } from './packages.js';
import { parseFile } from './parsing/parse-file.js';
import { isShadowed } from './resolving/modules.js';
import { Resolver } from './resolving/resolver.js';
import { Sources } from './resolving/sources.js';

/** Reads the source files below a folder, and follows their imports. */
export async function readCodebase(root: string, options: ReadingOptions = {}): Promise<Codebase> {
  const workspace = new Workspace(root, options);
  const { disk, found } = workspace;
  const sources = new Sources(workspace);
  const resolver = new Resolver(workspace, sources);
  const files: SourceFile[] = [];
  for (const file of found.files
    .filter((file) => !sources.isOutput(file) && !isShadowed(disk, file))
    .sort()) {
    const path = disk.relative(file);
    const { mentions, exports, facts } = await parseFile(
      path,
      disk.text(file),
      options.finders ?? [],
    );
    const follow = resolver.from(file);
    files.push({
      path,
      exports,
      facts,
      imports: mentions.map((mention) => ({ ...mention, ...follow(mention.specifier) })),
    });
  }
  if (files.length === 0)
    throw new ArchitectureError(
      `There is no TypeScript or JavaScript file to read in ${resolve(root)}.`,
    );
  return { root: resolve(root), files, packages: packagesOf(workspace, sources) };
}
