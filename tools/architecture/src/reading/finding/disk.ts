import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import { ArchitectureError } from '../../error.js';

/** A view of the disk that lists each folder once. Its paths are absolute, with forward slashes. */
export class Disk {
  readonly root: string;
  readonly #listings = new Map<string, ReadonlyMap<string, Dirent>>();
  readonly #realPaths = new Map<string, string>();

  /** The links that lead out of the root, by where they lead. */
  readonly #links = new Map<string, string>();

  constructor(root: string) {
    const stats = statOf(root);
    if (!stats) throw new ArchitectureError(`The folder ${resolve(root)} does not exist.`);
    if (!stats.isDirectory()) throw new ArchitectureError(`${resolve(root)} is not a folder.`);
    this.root = withSlashes(realpathSync(root));
  }

  /** The entries of a folder that has to be read. */
  list(folder: string): ReadonlyMap<string, Dirent> {
    try {
      return this.#list(folder);
    } catch (error) {
      throw this.#unreadable(folder, error);
    }
  }

  /** The entries of a folder that may not exist. */
  peek(folder: string): ReadonlyMap<string, Dirent> {
    try {
      return this.#list(folder);
    } catch {
      const nothing = new Map<string, Dirent>();
      this.#listings.set(folder, nothing);
      return nothing;
    }
  }

  isFile(path: string): boolean {
    return this.#followed(path)?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    return this.#followed(path)?.isDirectory() ?? false;
  }

  /** The path with every symbolic link followed. */
  real(path: string): string {
    if (path === this.root || path === folderOf(path)) return path;
    let real = this.#realPaths.get(path);
    if (real === undefined) {
      real =
        this.#entry(path)?.isSymbolicLink() && statOf(path)
          ? withSlashes(realpathSync(path))
          : `${this.real(folderOf(path))}/${nameOf(path)}`;
      this.#realPaths.set(path, real);
    }
    return real;
  }

  /** Lets what a link leads to go by the link's name, unless it has a name here already or holds the link. */
  adopt(link: string): boolean {
    const real = this.real(link);
    const known = [this.root, ...this.#links.keys()];
    if (known.some((path) => isWithin(real, path) || isWithin(path, real))) return false;
    if (!statOf(link) || real.includes('/node_modules/')) return false;
    this.#links.set(real, link);
    return true;
  }

  /** The path as users see it: from the root. */
  relative(path: string): string {
    if (isWithin(path, this.root)) return path.slice(this.root.length + 1);
    for (const [real, link] of this.#links)
      if (isWithin(path, real)) return this.relative(link) + path.slice(real.length);
    return posix.relative(this.root, path);
  }

  /** A file's text without its byte order mark, from UTF-8 or UTF-16. */
  text(path: string): string {
    try {
      const text = readFileSync(path, 'utf8');
      if (text.startsWith('\uFEFF')) return text.slice(1);
      if (!text.startsWith('\uFFFD\uFFFD')) return text;
      const bytes = readFileSync(path);
      return (bytes[0] === 0xfe ? bytes.swap16() : bytes).toString('utf16le', 2);
    } catch (error) {
      throw this.#unreadable(path, error);
    }
  }

  #list(folder: string): ReadonlyMap<string, Dirent> {
    const known = this.#listings.get(folder);
    if (known) return known;
    const listing = new Map<string, Dirent>();
    for (const entry of readdirSync(`${folder}/`, { withFileTypes: true }))
      listing.set(entry.name, entry);
    this.#listings.set(folder, listing);
    return listing;
  }

  #entry(path: string): Dirent | undefined {
    return this.peek(folderOf(path)).get(nameOf(path));
  }

  #followed(path: string) {
    const entry = this.#entry(path);
    return entry?.isSymbolicLink() ? statOf(path) : entry;
  }

  #unreadable(path: string, cause: unknown): ArchitectureError {
    const reason = cause instanceof Error ? cause.message.split(',')[0] : String(cause);
    return new ArchitectureError(`Cannot read ${this.relative(path) || path}: ${reason}.`, {
      cause,
    });
  }
}

/** The folder that holds a path. The top of the disk is `''`, and holds itself. */
export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? path : path.slice(0, slash);
}

/** The last part of a path. */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether a path is the folder or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}

/** Where a path leads from a folder, without a slash at its end. */
export function pathFrom(folder: string, path: string): string {
  if (/^\.(?:\/[\w@-][^/]*)+$/.test(path)) return folder + path.slice(1);
  const joined = /^(\/|[a-z]:\/)/i.test(path) ? posix.normalize(path) : posix.join(folder, path);
  return joined.endsWith('/') ? joined.slice(0, -1) : joined;
}

/** The folder and those above it, as far as the repository or installed package that it is part of. */
export function* foldersUp(disk: Disk, folder: string): Generator<string> {
  for (let at = folder; nameOf(at) !== 'node_modules'; at = folderOf(at)) {
    yield at;
    if (at === folderOf(at) || (isWithin(disk.root, at) && disk.peek(at).has('.git'))) return;
  }
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** A link that dangles or loops leads to nothing. */
function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
