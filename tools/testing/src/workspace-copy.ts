import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { scratchFolder, writeFiles } from './scratch.js';

const workspace = resolve(import.meta.dirname, '../../..');
const BUNDLES = 'tools/architecture/node_modules/.cache/bundles';

/** A scratch copy of this repository, with no cache and no history. */
export interface WorkspaceCopy {
  readonly cwd: string;
  /** Creates a file, or changes one through a function of its text. */
  readonly edit: (path: string, change: string | ((text: string) => string)) => void;
  /** Links a new library into node_modules, as an install would. */
  readonly link: (root: string) => void;
}

/**
 * Copies the workspace, but for the files and folders named in `without`. Installed packages are
 * linked in and not copied, unless `installed` is false.
 */
export function copyWorkspace({
  installed = true,
  built = false,
  without = [] as readonly string[],
  cwd = scratchFolder(),
} = {}): WorkspaceCopy {
  const skipped = [
    'node_modules',
    '.git',
    '.nx',
    'data',
    'mortise.config.json',
    ...without,
    ...(built ? [] : ['dist']),
  ];
  cpSync(workspace, cwd, {
    recursive: true,
    preserveTimestamps: true,
    filter: (path) => path === workspace || !skipped.includes(basename(path)),
  });

  const [from, to] = [join(workspace, 'node_modules'), join(cwd, 'node_modules')];
  if (installed) {
    mkdirSync(to);
    for (const name of readdirSync(from).filter((one) => one === '.bin' || !one.startsWith('.'))) {
      // The workspace's own links are relative, so in the copy they lead to the copy's libraries.
      if (name === '@mortise')
        cpSync(join(from, name), join(to, name), { recursive: true, verbatimSymlinks: true });
      else symlinkSync(join(from, name), join(to, name));
    }
    cpSync(join(from, '.package-lock.json'), join(to, '.package-lock.json'));
    // A bundle is named by the hash of its source, so sharing them only spares the copy a build.
    mkdirSync(join(workspace, BUNDLES), { recursive: true });
    mkdirSync(dirname(join(cwd, BUNDLES)), { recursive: true });
    symlinkSync(join(workspace, BUNDLES), join(cwd, BUNDLES));
  }

  return {
    cwd,
    edit(path, change) {
      const before = existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'utf8') : '';
      const after = typeof change === 'string' ? change : change(before);
      if (after === before) throw new Error(`The edit left ${path} as it was.`);
      writeFiles(cwd, { [path]: after });
    },
    link: (root) => symlinkSync(join('../..', root), join(to, '@mortise', basename(root))),
  };
}
