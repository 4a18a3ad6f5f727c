import { folderOf, isWithin, pathFrom } from '../finding/disk.js';
import { fieldsOf, stringsOf } from '../finding/json.js';
import type { Project, Workspace } from '../finding/workspace.js';
import { fileAt, indexOf } from './modules.js';
import { subpathsOf, targetsOf } from './subpaths.js';

/** A folder of build output, and the folders from which it may be built. */
interface Output {
  readonly folder: string;
  readonly sources: readonly string[];
}

const usualOutputs = ['dist', 'lib', 'build', 'out', 'esm', 'cjs'];
const formatFolder = /^\/(?:esm?\d*|cjs|mjs|commonjs|umd|types|lib|src)(?=\/|$)/;

/** Leads from what a package publishes back to its source, whether or not it has been built. */
export class Sources {
  readonly #workspace: Workspace;
  readonly #outputs = new Map<string, Output>();
  readonly #around = new Map<string, Output | undefined>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    for (const folder of new Set([...workspace.found.packageFolders, workspace.disk.root]))
      for (const output of this.#outputsOf(folder))
        if (!this.#outputs.has(output.folder)) this.#outputs.set(output.folder, output);
    // What was learned while the list was incomplete does not hold.
    this.#around.clear();
  }

  /** Whether a file lies in the folder that a package is built into. */
  isOutput(path: string): boolean {
    return this.#outputAround(path) !== undefined;
  }

  /** The places from which a path in build output may be built, with or without its folder for a format. */
  originsOf(path: string): string[] {
    const output = this.#outputAround(path);
    const rest = path.slice(output?.folder.length);
    return (
      output?.sources.flatMap((source) => [
        source + rest,
        source + rest.replace(formatFolder, ''),
      ]) ?? [path]
    );
  }

  /** The real file for a path to a file or a folder. Build output stands for its source. */
  at(path: string): string | undefined {
    const { disk } = this.#workspace;
    const file = this.#sourceOf(path) ?? fileAt(disk, path) ?? this.inFolder(path);
    return file && disk.real(file);
  }

  /** The file by which a folder is entered. */
  inFolder(folder: string): string | undefined {
    const { disk } = this.#workspace;
    const project = disk.peek(folder).has('package.json') && this.#workspace.projectAt(folder);
    const file = (project && this.#main(project)) || indexOf(disk, folder);
    return file && disk.real(file);
  }

  /** The file behind `.` or `./subpath` of a package. With `exports`, only what that lists. */
  entry(project: Project, subpath: string, conditions: readonly string[]): string | undefined {
    const { folder, manifest } = project;
    if (manifest?.exports !== undefined && manifest.exports !== null)
      return this.firstOf(folder, targetsOf(subpathsOf(manifest.exports), subpath, conditions));
    if (subpath === '.') return this.#main(project);
    return this.at(pathFrom(folder, subpath)) ?? this.at(pathFrom(`${folder}/src`, subpath));
  }

  /** The first of a manifest's targets that leads to source, or else the first that exists. */
  firstOf(folder: string, targets: readonly string[]): string | undefined {
    const { disk } = this.#workspace;
    let built: string | undefined;
    for (const target of targets) {
      const path = pathFrom(folder, target);
      const file = this.#sourceOf(path) ?? fileAt(disk, path) ?? indexOf(disk, path);
      if (file && !this.isOutput(file)) return disk.real(file);
      built ??= file;
    }
    return built && disk.real(built);
  }

  #main({ folder, manifest, nx }: Project): string | undefined {
    const { source, types, typings, module, main } = manifest ?? {};
    const sourceRoot = stringsOf(nx?.sourceRoot).map((path) =>
      pathFrom(this.#workspace.disk.root, path),
    );
    const stated = stringsOf([source, main, module, types, typings]);
    return this.firstOf(folder, [...stated, './index', './src/index', ...sourceRoot]);
  }

  #outputAround(path: string): Output | undefined {
    if (path.length <= this.#workspace.disk.root.length) return undefined;
    const output = this.#outputs.get(path);
    if (output) return output;
    const folder = folderOf(path);
    if (!this.#around.has(folder)) this.#around.set(folder, this.#outputAround(folder));
    return this.#around.get(folder);
  }

  #sourceOf(path: string): string | undefined {
    const output = this.#outputAround(path);
    return output && this.#sourceIn(output, path);
  }

  #sourceIn(output: Output, path: string): string | undefined {
    const { disk } = this.#workspace;
    const rest = path.slice(output.folder.length);
    // A bundler may add a folder or a suffix for each format, and choose another extension.
    const bare = rest.replace(/(?:\.(?:esm?|cjs|umd|min))?\.(?:d\.[cm]?ts|[cm]?js)$/, '');
    for (const ending of [rest, bare, bare.replace(formatFolder, '')])
      for (const source of output.sources) {
        const file = fileAt(disk, source + ending) ?? indexOf(disk, source + ending);
        if (file && !isWithin(file, output.folder) && !this.isOutput(file)) return file;
      }
    return undefined;
  }

  #outputsOf(folder: string): Output[] {
    const { disk, tsconfigs, found } = this.#workspace;
    const src = `${folder}/src`;
    // An installed package without its source has only its output to be read.
    if (folder.includes('/node_modules/') && !disk.isFolder(src)) return [];
    const manifest = this.#workspace.projectAt(folder)?.manifest;
    const stated = tsconfigs
      .in(folder)
      .flatMap(({ outDirs, rootDir }) =>
        outDirs
          .filter(
            (outDir) => ![folder, src, rootDir ?? src].some((source) => isWithin(source, outDir)),
          )
          .map((outDir) => ({ folder: outDir, sources: [rootDir ?? src, src, folder] })),
      );
    const { main, module, types, typings, bin, exports, imports } = manifest ?? {};
    const targets = leavesOf([main, module, types, typings, bin, exports, imports]).map((target) =>
      pathFrom(folder, target),
    );
    // A usual name alone proves nothing. Git must ignore the folder, or the manifest must point into it at what is
    // yet to be built, or at what has its source elsewhere.
    const guessed = usualOutputs
      .map((name) => ({ folder: `${folder}/${name}`, sources: [src, folder] }))
      .filter((output) => {
        if (found.ignoredFolders.has(output.folder)) return true;
        const inside = targets.filter((target) => isWithin(target, output.folder));
        if (inside.length === 0 || !disk.isFolder(output.folder)) return inside.length > 0;
        const hasSource = (target: string) => this.#sourceIn({ ...output, sources: [src] }, target);
        return inside.some(hasSource) && !this.#holdsTypeScript(output.folder);
      });
    return [...stated, ...guessed];
  }

  #holdsTypeScript(folder: string): boolean {
    return [...this.#workspace.disk.peek(folder)].some(([name, entry]) =>
      entry.isDirectory()
        ? this.#holdsTypeScript(`${folder}/${name}`)
        : /(?<!\.d)\.[cm]?tsx?$/.test(name),
    );
  }
}

/** Every string in a value, however deep. */
export function leavesOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return (Array.isArray(value) ? value : Object.values(fieldsOf(value))).flatMap(leavesOf);
}
