import { ArchitectureError } from '../../error.js';
import { type Disk, folderOf, foldersUp, pathFrom } from './disk.js';
import { matcherOf } from './globs.js';
import { fieldsOf, readJson, stringsOf } from './json.js';

/** What a tsconfig says about where modules are, with all that it extends. Its paths are absolute. */
export interface Tsconfig {
  readonly file: string;
  readonly paths: Readonly<Record<string, readonly string[]>>;
  readonly baseUrl: string | undefined;
  readonly rootDir: string | undefined;
  readonly rootDirs: readonly string[];
  readonly outDirs: readonly string[];
  readonly conditions: readonly string[];
  readonly references: readonly string[];
  includes(file: string): boolean;
}

/** A setting, and the folder of the file that states it. */
type Settings = Readonly<Record<string, { readonly value: unknown; readonly folder: string }>>;

const fileNames = ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json'];

/** Finds and reads tsconfig files, each once. */
export class Tsconfigs {
  readonly #disk: Disk;
  readonly #packageFolder: (name: string, from: string) => string | undefined;
  readonly #configs = new Map<string, Tsconfig>();
  readonly #settings = new Map<string, Settings>();
  readonly #candidates = new Map<string, readonly Tsconfig[]>();

  constructor(disk: Disk, packageFolder: (name: string, from: string) => string | undefined) {
    this.#disk = disk;
    this.#packageFolder = packageFolder;
  }

  /** The nearest tsconfig, or the one beside it that it refers to for this file. */
  of(file: string): Tsconfig | undefined {
    const candidates = this.#candidatesFor(folderOf(file));
    if (candidates.length < 2) return candidates[0];
    return candidates.find((config) => config.includes(file)) ?? candidates[0];
  }

  /** The tsconfigs with which the package in a folder may be built. */
  in(folder: string): Tsconfig[] {
    return ['tsconfig.build.json', 'tsconfig.lib.json', 'tsconfig.app.json', 'tsconfig.json']
      .map((name) => `${folder}/${name}`)
      .filter((file) => this.#disk.isFile(file))
      .map((file) => this.#read(file));
  }

  #candidatesFor(folder: string): readonly Tsconfig[] {
    let candidates = this.#candidates.get(folder);
    if (candidates) return candidates;
    const name = fileNames.find((name) => this.#disk.isFile(`${folder}/${name}`));
    if (name) {
      const nearest = this.#read(`${folder}/${name}`);
      // A referenced tsconfig.json is the nearest one to its own files already.
      const parts = nearest.references.filter(
        (file) => !file.endsWith('/tsconfig.json') && this.#disk.isFile(file),
      );
      candidates = [nearest, ...parts.map((file) => this.#read(file))];
    } else {
      const [, above] = foldersUp(this.#disk, folder);
      candidates = above === undefined ? [] : this.#candidatesFor(above);
    }
    this.#candidates.set(folder, candidates);
    return candidates;
  }

  #read(file: string): Tsconfig {
    let config = this.#configs.get(file);
    if (!config) this.#configs.set(file, (config = configFrom(file, this.#settingsOf(file, []))));
    return config;
  }

  #settingsOf(file: string, heirs: readonly string[]): Settings {
    const known = this.#settings.get(file);
    if (known) return known;
    if (heirs.includes(file))
      throw new ArchitectureError(`${this.#disk.relative(file)} extends itself.`);
    const {
      extends: bases,
      compilerOptions,
      include,
      exclude,
      files,
      references,
    } = readJson(this.#disk, file);
    const settings: Record<string, Settings[string]> = {};
    for (const name of stringsOf(bases)) {
      const base = this.#base(name, file);
      if (base) Object.assign(settings, this.#settingsOf(base, [...heirs, file]));
    }
    const folder = folderOf(file);
    for (const [name, value] of Object.entries({
      ...fieldsOf(compilerOptions),
      include,
      exclude,
      files,
    }))
      if (value !== undefined) settings[name] = { value, folder };
    settings.references = { value: references, folder };
    this.#settings.set(file, settings);
    return settings;
  }

  #base(name: string, heir: string): string | undefined {
    const fileAt = (path: string) =>
      [path, `${path}.json`, `${path}/tsconfig.json`].find((file) => this.#disk.isFile(file));
    if (/^[./]/.test(name)) {
      const file = fileAt(pathFrom(folderOf(heir), name));
      // An installed package often ships a tsconfig without the one that it extends.
      if (file || heir.includes('/node_modules/')) return file;
      throw new ArchitectureError(
        `${this.#disk.relative(heir)} extends ${name}, which does not exist.`,
      );
    }
    // A base from a package that is not installed is passed over, so that a fresh clone can be read.
    const [, packageName = name, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
    const folder = this.#packageFolder(packageName, folderOf(heir));
    const file = folder && fileAt(folder + subpath);
    return file && this.#disk.real(file);
  }
}

function configFrom(file: string, settings: Settings): Tsconfig {
  const folder = folderOf(file);
  const place = (from: string, path: string) =>
    pathFrom(
      from,
      path.replace('${configDir}', () => folder),
    );
  const places = (name: string) =>
    stringsOf(settings[name]?.value).map((path) => place(settings[name]?.folder ?? folder, path));
  const matcher = (paths: readonly string[]) =>
    matcherOf(
      paths
        .map((path) => path.replace(/[()[\]{}!+@]/g, '\\$&'))
        .flatMap((glob) => [glob, `${glob}/**`]),
    );
  const [baseUrl] = places('baseUrl');
  const pathsBase = baseUrl ?? settings.paths?.folder ?? folder;
  let included: ((path: string) => boolean) | undefined;
  let excluded: ((path: string) => boolean) | undefined;
  return {
    file,
    baseUrl,
    paths: Object.fromEntries(
      Object.entries(fieldsOf(settings.paths?.value)).map(([pattern, targets]) => [
        pattern,
        stringsOf(targets).map((target) => place(pathsBase, target)),
      ]),
    ),
    rootDir: places('rootDir')[0],
    rootDirs: places('rootDirs'),
    outDirs: [...places('outDir'), ...places('declarationDir')],
    conditions: stringsOf(settings.customConditions?.value),
    references: [settings.references?.value]
      .flat()
      .flatMap((reference) => stringsOf(fieldsOf(reference).path))
      .filter((path) => path.endsWith('.json'))
      .map((path) => place(folder, path)),
    includes(path) {
      included ??= matcher(
        settings.include || settings.files ? [...places('include'), ...places('files')] : [folder],
      );
      excluded ??= matcher(places('exclude'));
      return included(path) && !excluded(path);
    },
  };
}
