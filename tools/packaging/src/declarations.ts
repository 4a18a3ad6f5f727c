import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { shippedFilesOf, workspaceRoot, type Project } from '@mortise/workspace';
import { packageNameOf } from '@mortise/workspace/layout';
import { kitEntries } from './entries.js';

/** Only the paths of imports change. */
export function copyDeclarations(project: Project, target: string): void {
  const { name, root } = project;
  const read = (file: string): string =>
    readFileSync(join(workspaceRoot, root, 'dist', `${file}.d.ts`), 'utf8');
  const kit = kitEntries[name];
  // Going by the source leaves behind the output of files that have since been deleted.
  const files = kit
    ? reachedFrom(kit, read)
    : shippedFilesOf(project).map((file) =>
        posix.relative(`${root}/src`, file).replace(/\.tsx?$/, ''),
      );
  for (const file of files) {
    const path = `${name}/lib/${file === kit ? 'index' : file}.d.ts`;
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), relocated(read(file), path));
  }
}

function reachedFrom(entry: string, read: (file: string) => string): string[] {
  const files = new Set([entry]);
  for (const file of files)
    for (const [, path = ''] of read(file).matchAll(/['"](\.\.?\/[\w./-]+)\.js['"]/g))
      files.add(posix.join(posix.dirname(file), path));
  return [...files];
}

const sibling = new RegExp(
  String.raw`(?<=\b(?:from |import |import\()['"])${packageNameOf('([\\w-]+)')}(?:/([\w-]+))?(?=['"])`,
  'g',
);

function relocated(text: string, path: string): string {
  return text
    .replace(/^\/\/# sourceMappingURL=.*$/m, '')
    .replace(sibling, (_, library: string, entry: string | undefined) =>
      posix.relative(posix.dirname(path), `${library}/lib/${entry ?? 'index'}.js`),
    );
}
