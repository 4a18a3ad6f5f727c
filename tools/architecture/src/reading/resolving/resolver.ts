import { isBuiltin } from 'node:module';
import type { Import, Target } from '../codebase.js';
import { folderOf, foldersUp, isWithin, pathFrom } from '../finding/disk.js';
import { fieldsOf } from '../finding/json.js';
import type { Tsconfig } from '../finding/tsconfigs.js';
import type { Project, Workspace } from '../finding/workspace.js';
import type { Mention } from '../parsing/parsed.js';
import { redirectionOf } from './ranges.js';
import type { Sources } from './sources.js';
import { matchOf, subpathsOf, targetsOf } from './subpaths.js';

/** Where a specifier leads, and how. */
type Resolution = Pick<Import, 'via' | 'target'>;

const unresolved: Target = { kind: 'unresolved' };
const packageName = /^((?:@[\w~-][\w.~-]*\/)?[a-z\d][\w.~-]*)(\/.*)?$/i;

/** Follows specifiers as TypeScript does, but to the source of a workspace's packages. */
export class Resolver {
  readonly #workspace: Workspace;
  readonly #sources: Sources;
  readonly #known = new Map<string, Map<string, Resolution>>();
  readonly #entries = new Map<string, Target>();
  readonly #scopes = new Map<string, Project | undefined>();

  constructor(workspace: Workspace, sources: Sources) {
    this.#workspace = workspace;
    this.#sources = sources;
  }

  /** Follows what a file mentions. The file is given by its absolute path. */
  importsOf(file: string, mentions: readonly Mention[]): Import[] {
    const folder = folderOf(file);
    const config = this.#workspace.tsconfigs.of(file);
    const scope = this.#scopeOf(folder);
    const paths = this.#memory(`${folder}\0${config?.file}`);
    const packages = this.#memory(`${scope?.folder}\0${config?.file}\0names`);
    const imports: Import[] = [];
    for (const { specifier, line, form, typeOnly, names, ambient } of mentions) {
      if (ambient && !isAlwaysModule(file, scope)) continue;
      const isPath = /^(?:\.\.?(?:[/\\]|$)|\/)/.test(specifier);
      const name = form === 'reference' && !isPath ? this.#typesFor(specifier, folder) : specifier;
      const memory = isPath ? paths : packages;
      let resolution = memory.get(name);
      if (!resolution) {
        // Bundlers read what follows a question mark as options.
        const plain = name.replace(/\?.*/, '');
        resolution = isPath
          ? {
              via: 'path',
              target: this.#target(
                this.#byPath(plain, folder, config) ?? this.#served(plain, scope),
              ),
            }
          : this.#byName(plain, scope, config);
        memory.set(name, resolution);
      }
      imports.push({
        specifier,
        line,
        form,
        typeOnly,
        names,
        via: resolution.via,
        target: resolution.target,
      });
    }
    return imports;
  }

  /** A `/// <reference types>` looks among the `@types` first. */
  #typesFor(name: string, folder: string): string {
    return name === 'node' || this.#workspace.installed(typesOf(name), folder)
      ? typesOf(name)
      : name;
  }

  #memory(key: string): Map<string, Resolution> {
    let memory = this.#known.get(key);
    if (!memory) this.#known.set(key, (memory = new Map<string, Resolution>()));
    return memory;
  }

  /** The nearest folder with a package.json. */
  #scopeOf(folder: string): Project | undefined {
    if (!this.#scopes.has(folder)) {
      const { disk } = this.#workspace;
      const nearest = [...foldersUp(disk, folder)].find((at) => disk.isFile(`${at}/package.json`));
      this.#scopes.set(
        folder,
        nearest === undefined ? undefined : this.#workspace.projectAt(nearest),
      );
    }
    return this.#scopes.get(folder);
  }

  #byPath(specifier: string, folder: string, config: Tsconfig | undefined): string | undefined {
    const path = pathFrom(folder, specifier.replaceAll('\\', '/'));
    if (/(?:^|\/)\.{0,2}$/.test(specifier))
      return this.#sources.inFolder(path) ?? this.#sources.at(path);
    const file = this.#sources.at(path);
    if (file) return file;
    const rootDir = config?.rootDirs.find((root) => isWithin(path, root));
    if (!rootDir) return undefined;
    return config?.rootDirs
      .map((root) => this.#sources.at(root + path.slice(rootDir.length)))
      .find(Boolean);
  }

  /** A bundler reads `/logo.svg` from the top of the package, or of its `public` folder. */
  #served(specifier: string, scope: Project | undefined): string | undefined {
    if (!scope || !/^\/[^/]/.test(specifier)) return undefined;
    const within = (folder: string) => this.#sources.at(pathFrom(folder, `.${specifier}`));
    return within(scope.folder) ?? within(`${scope.folder}/public`);
  }

  #byName(specifier: string, scope: Project | undefined, config: Tsconfig | undefined): Resolution {
    const conditions = [...this.#workspace.conditions, ...(config?.conditions ?? [])];
    const alias = config && matchOf(config.paths, specifier);
    const aliased = [
      ...(alias?.value ?? []).map((target) => alias?.fill(target) ?? target),
      ...(config?.baseUrl === undefined ? [] : [pathFrom(config.baseUrl, specifier)]),
    ];
    for (const path of aliased) {
      const file = this.#sources.at(path);
      // With `baseUrl`, the name `config` must not be taken for a config.json beside the tsconfig.
      if (file && (alias || !file.endsWith('.json') || specifier.endsWith('.json')))
        return { via: 'alias', target: this.#target(file) };
    }
    if (specifier.startsWith('#'))
      return { via: 'alias', target: this.#byImports(specifier, scope, conditions) };
    const target = this.#byPackage(specifier, scope, conditions);
    // A name that an alias claims is no package that is merely not installed.
    const isClaimed = alias !== undefined && !alias.pattern.startsWith('*');
    if (isClaimed && (target.kind === 'unresolved' || (target.kind === 'npm' && target.missing)))
      return { via: 'alias', target: unresolved };
    return { via: 'package', target };
  }

  #byImports(specifier: string, scope: Project | undefined, conditions: readonly string[]): Target {
    if (!scope) return unresolved;
    const targets = targetsOf(fieldsOf(scope.manifest?.imports), specifier, conditions);
    const [first] = targets;
    if (first && !first.startsWith('.')) return this.#byPackage(first, scope, conditions);
    return this.#target(this.#sources.firstOf(scope.folder, targets));
  }

  #byPackage(specifier: string, scope: Project | undefined, conditions: readonly string[]): Target {
    if (isBuiltin(specifier) || /^(?:node|bun|cloudflare):./.test(specifier))
      return { kind: 'built-in', name: specifier.replace(/^node:/, '') };
    const [, name, rest = ''] = packageName.exec(specifier) ?? [];
    if (!name) return unresolved;
    const workspace = this.#workspace;
    const from = scope?.folder ?? workspace.disk.root;
    const { path, sibling = name, aliasOf } = redirectionOf(name, scope?.manifest);
    const npm = { kind: 'npm', name, ...(aliasOf && { aliasOf }) } as const;
    const own =
      scope?.name === name && scope.manifest?.exports ? scope : workspace.sibling(sibling);
    const folder = own?.folder ?? this.#linked(path, from) ?? workspace.installed(name, from);
    if (folder === undefined)
      return workspace.installed(typesOf(name), from) ? npm : { ...npm, missing: true };
    const isOurs = own !== undefined || this.#isOurs(folder);
    const project = isOurs || rest ? workspace.projectAt(folder) : undefined;
    if (project && isOurs) return this.#entry(project, `.${rest}`, conditions);
    const exports = project?.manifest?.exports;
    const isHidden = rest && exports && targetsOf(subpathsOf(exports), `.${rest}`, []).length === 0;
    return isHidden ? unresolved : npm;
  }

  #entry(project: Project, subpath: string, conditions: readonly string[]): Target {
    const key = [project.folder, subpath, ...conditions].join('\0');
    const target =
      this.#entries.get(key) ?? this.#target(this.#sources.entry(project, subpath, conditions));
    this.#entries.set(key, target);
    return target;
  }

  /** The folder of the repository that a `file:` or `link:` dependency names. */
  #linked(path: string | undefined, from: string): string | undefined {
    const folder = path && pathFrom(from, path);
    return folder && this.#isOurs(folder) && this.#workspace.projectAt(folder) ? folder : undefined;
  }

  #isOurs(path: string): boolean {
    const { disk } = this.#workspace;
    return isWithin(path, disk.root) && !disk.relative(path).includes('node_modules/');
  }

  #target(file: string | undefined): Target {
    if (file === undefined) return unresolved;
    const path = this.#workspace.disk.relative(file);
    const name = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(path)?.[1];
    return name ? { kind: 'npm', name } : { kind: 'file', path };
  }
}

/** Whether TypeScript takes a file for a module even though it has no import or export. */
function isAlwaysModule(file: string, scope: Project | undefined): boolean {
  return (
    !/\.d\.[cm]?ts$/.test(file) && (/\.[cm]ts$/.test(file) || scope?.manifest?.type === 'module')
  );
}

function typesOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}
