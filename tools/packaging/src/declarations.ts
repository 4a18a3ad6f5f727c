import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { TESTS, sourceFilesIn, workspaceRoot, type Project } from '@mortise/workspace';

/** Only the paths of imports change. */
export function copyDeclarations({ name, root }: Project, target: string): void {
  // Going by the source leaves behind the output of files that have since been deleted.
  const files = sourceFilesIn(`${root}/src`)
    .filter((file) => !new RegExp(TESTS).test(file))
    .map((file) => posix.relative(`${root}/src`, file).replace(/\.tsx?$/, '.d.ts'));
  for (const file of files) {
    const path = `${name}/lib/${file}`;
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(
      join(target, path),
      relocated(readFileSync(join(workspaceRoot, root, 'dist', file), 'utf8'), path),
    );
  }
}

function relocated(text: string, path: string): string {
  const sibling = /(?<=\b(?:from |import |import\()['"])@mortise\/([\w-]+)(?:\/([\w-]+))?(?=['"])/g;
  return text
    .replace(/^\/\/# sourceMappingURL=.*$/m, '')
    .replace(sibling, (_, library: string, entry: string | undefined) =>
      posix.relative(posix.dirname(path), `${library}/lib/${entry ?? 'index'}.js`),
    );
}
