import ignore, { type Ignore } from 'ignore';
import { type Disk, foldersUp } from './disk.js';
import { selectionOf } from './globs.js';

/** The source files below the root, and the folders that have a package.json or a project.json. */
export interface Found {
  readonly files: readonly string[];
  readonly packageFolders: readonly string[];
  readonly ignoredFolders: ReadonlySet<string>;
  /** Whether the user's own globs leave out a path from the root. */
  isLeftOut(path: string): boolean;
}

interface Gitignore {
  readonly folder: string;
  readonly rules: Ignore;
}

const neverRead = new Set(['node_modules', '.git', '.yarn', '.pnp.cjs', '.pnp.loader.mjs']);

/** Whether a file is TypeScript or JavaScript. */
export function isSource(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path);
}

/** Lists what git would not ignore. It needs no git. */
export function walk(disk: Disk, globs: readonly string[] = []): Found {
  const isLeftOut = selectionOf(globs);
  // A folder that is left out may hold something that a `!` takes back in.
  const skipsFolders = !globs.some((glob) => glob.startsWith('!'));
  const files: string[] = [];
  const ignoredFolders = new Set<string>();
  const packageFolders: string[] = [];

  function visit(folder: string, above: readonly Gitignore[]): void {
    const entries = disk.list(folder);
    const real = disk.real(folder);
    const gitignores = [...gitignoreIn(disk, folder), ...above];
    const isKept = (path: string, slash = '') =>
      !isIgnored(gitignores, path + slash) &&
      !(globs.length > 0 && (skipsFolders || !slash) && isLeftOut(disk.relative(path)));
    if (
      ['package.json', 'project.json'].some(
        (name) => entries.has(name) && isKept(`${folder}/${name}`),
      )
    )
      packageFolders.push(real);
    for (const [name, entry] of entries) {
      if (neverRead.has(name)) continue;
      const path = `${folder}/${name}`;
      if (entry.isDirectory()) {
        if (isKept(path, '/')) visit(path, gitignores);
        else if (isIgnored(gitignores, `${path}/`)) ignoredFolders.add(path);
      } else if (entry.isSymbolicLink()) {
        // What a link leads to inside the root is read under its own name.
        if (disk.isFolder(path) && isKept(path, '/') && disk.adopt(path)) visit(path, gitignores);
        else if (isSource(name) && disk.isFile(path) && isKept(path) && disk.adopt(path))
          files.push(disk.real(path));
      } else if (isSource(name) && entry.isFile() && isKept(path)) files.push(`${real}/${name}`);
    }
  }

  visit(disk.root, gitignoresAbove(disk));
  return { files, packageFolders: packageFolders.sort(), ignoredFolders, isLeftOut };
}

/** The rules of the repository around the root, unless they ignore the root, which was asked for all the same. */
function gitignoresAbove(disk: Disk): Gitignore[] {
  const [, ...folders] = foldersUp(disk, disk.root);
  const top = folders.at(-1);
  if (top === undefined || !disk.peek(top).has('.git')) return [];
  const gitignores = folders.flatMap((folder) => gitignoreIn(disk, folder));
  return isIgnored(gitignores, `${disk.root}/`) ? [] : gitignores;
}

function gitignoreIn(disk: Disk, folder: string): Gitignore[] {
  const file = `${folder}/.gitignore`;
  if (!disk.isFile(file)) return [];
  return [
    { folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(disk.text(file)) },
  ];
}

/** The nearest file that has a rule for the path decides. */
function isIgnored(gitignores: readonly Gitignore[], path: string): boolean {
  for (const { folder, rules } of gitignores) {
    const { ignored, unignored } = rules.test(path.slice(folder.length + 1));
    if (ignored || unignored) return ignored;
  }
  return false;
}
