// One package holds the shop and every library that it needs, so that it installs from a tarball
// or from git with no @mortise package on a registry. Only the paths of imports change.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import {
  TESTS,
  findProjects,
  shippedProjects,
  sourceFilesIn,
  workspaceRoot,
} from '@mortise/workspace';

const target = join(workspaceRoot, 'dist');
rmSync(target, { recursive: true, force: true });

for (const { name, root } of shippedProjects(findProjects())) {
  const assets = join(workspaceRoot, root, 'assets');
  if (existsSync(assets)) cpSync(assets, join(target, name, 'assets'), { recursive: true });

  // Going by the source leaves behind the output of files that have since been deleted.
  const stems = sourceFilesIn(`${root}/src`)
    .filter((file) => !new RegExp(TESTS).test(file))
    .map((file) => posix.relative(`${root}/src`, file).replace(/\.tsx?$/, ''));
  for (const file of stems.flatMap((stem) => [`${stem}.js`, `${stem}.d.ts`])) {
    const path = `${name}/lib/${file}`;
    const text = relocated(readFileSync(join(workspaceRoot, root, 'dist', file), 'utf8'), path);
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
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
