import { ArchitectureError } from '../../error.js';
import type { Manifest, ReadingOptions } from '../codebase.js';
import { Disk, folderOf, nameOf, pathFrom } from './disk.js';
import { matcherOf } from './globs.js';
import { type Fields, fieldsOf, isFields, readJson, stringsOf } from './json.js';
import { Tsconfigs } from './tsconfigs.js';
import { type Found, walk } from './walk.js';

/** A folder with a package.json or a project.json. */
export interface Project {
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest | undefined;
  readonly nx: Fields | undefined;
}

const dependencyFields = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
] as const;

/** The files and projects below a root, and what their configuration says. */
export class Workspace {
  readonly disk: Disk;
  readonly found: Found;
  readonly tsconfigs: Tsconfigs;
  readonly conditions: readonly string[];
  readonly projects: readonly Project[];
  readonly #projectsAt = new Map<string, Project | undefined>();
  readonly #siblings = new Map<string, Project>();

  constructor(root: string, options: ReadingOptions) {
    this.disk = new Disk(root);
    this.found = walk(this.disk, options.ignore);
    this.conditions = options.conditions ?? [];
    this.tsconfigs = new Tsconfigs(
      this.disk,
      (name, from) => this.sibling(name)?.folder ?? this.installed(name, from),
    );
    this.projects = this.found.packageFolders.flatMap((folder) => this.projectAt(folder) ?? []);
    for (const project of this.#members())
      if (!this.#siblings.has(project.name)) this.#siblings.set(project.name, project);
  }

  /** The project of the workspace that others import by this name. */
  sibling(name: string): Project | undefined {
    return this.#siblings.get(name);
  }

  /** The real folder of the package that Node would find by this name. */
  installed(name: string, from: string): string | undefined {
    for (let at = from; ; at = folderOf(at)) {
      const folder = `${at}/node_modules/${name}`;
      if (this.disk.peek(at).has('node_modules') && this.disk.isFolder(folder))
        return this.disk.real(folder);
      if (at === folderOf(at)) return undefined;
    }
  }

  /** The project in exactly this folder, which may be an installed one. */
  projectAt(folder: string): Project | undefined {
    if (!this.#projectsAt.has(folder)) this.#projectsAt.set(folder, this.#read(folder));
    return this.#projectsAt.get(folder);
  }

  #read(folder: string): Project | undefined {
    const [manifest, nx] = ['package.json', 'project.json']
      .map((name) => `${folder}/${name}`)
      .map((file) => (this.disk.isFile(file) ? readJson(this.disk, file) : undefined));
    if (!manifest && !nx) return undefined;
    for (const field of folder.includes('/node_modules/') ? [] : dependencyFields)
      if (manifest?.[field] !== undefined && !isFields(manifest[field]))
        throw new ArchitectureError(
          `In ${this.disk.relative(`${folder}/package.json`)}, "${field}" must be an object.`,
        );
    const [name = nameOf(folder)] = stringsOf([manifest?.name, nx?.name]);
    return { name, folder, manifest, nx };
  }

  #members(): Project[] {
    const { root } = this.disk;
    const manifest = this.projectAt(root)?.manifest;
    const named = this.projects.filter(
      (project) => project.folder !== root && (project.manifest?.name ?? project.nx?.name),
    );
    const { workspaces } = manifest ?? {};
    const globs = [
      ...stringsOf(fieldsOf(workspaces).packages ?? workspaces),
      ...pnpmGlobs(this.disk),
    ];
    // An Nx project is often named `util` or `config`, and so gives way to a dependency of that name.
    const isFree = ({ name }: Project) =>
      !dependencyFields.some((field) => /^[\^~\d>]/.test(manifest?.[field]?.[name] ?? ''));
    if (globs.length === 0) return named.filter(isFree);
    const matcher = (list: string[]) =>
      matcherOf(list.map((glob) => pathFrom('.', glob).replace(/^\.\//, '')));
    const listed = matcher(globs.filter((glob) => !glob.startsWith('!')));
    const unlisted = matcher(
      globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)),
    );
    return named.filter((project) => {
      const folder = this.disk.relative(project.folder);
      return (listed(folder) && !unlisted(folder)) || (project.nx !== undefined && isFree(project));
    });
  }
}

/** Reads the one list that matters here, which spares the loading of a YAML parser. */
function pnpmGlobs(disk: Disk): string[] {
  const file = `${disk.root}/pnpm-workspace.yaml`;
  if (!disk.isFile(file)) return [];
  const text = disk.text(file).replace(/\r|(^|[ \t])#.*/gm, '');
  const [, inline, block] =
    /^["']?packages["']?:(?:\s*\[([^\]]*)\]|((?:\n[ \t-].*|\s*?(?=\n))*))/m.exec(text) ?? [];
  const items =
    inline?.match(/"[^"]*"|'[^']*'|[^,\s]+/g) ?? block?.match(/(?<=^\s*-\s+)\S.*/gm) ?? [];
  return items.map((item) => item.trim().replace(/^["']|["']$/g, ''));
}
