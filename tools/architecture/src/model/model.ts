import type { Architecture, Selector } from '../config/architecture.js';
import type { Codebase, Package, Target } from '../reading/codebase.js';

/** A folder that a layer names. */
export interface Library {
  /** Its folder's name, or its whole folder if another library has the same name. */
  readonly name: string;
  readonly folder: string;
  readonly layer: string;
  /** Set if the folder is itself a package. */
  readonly package?: Package;
}

/** A configuration laid over the folders on disk. Making one parses no source, so editors can afford it. */
export interface Layout {
  readonly root: string;
  readonly architecture: Architecture;
  /** The configuration's path, relative to `root`. */
  readonly configFile: string;
  readonly libraries: readonly Library[];
  libraryOf(path: string): Library | undefined;
  /** Every package of the repository, whether or not it is a library. */
  readonly packages: readonly Package[];
  /** The package whose folder most closely surrounds a path. */
  packageOf(path: string): Package | undefined;
  isTest(path: string): boolean;
  isLoose(path: string): boolean;
  /** Files that are named like a tool's configuration, but that source imports. Known only once all is read. */
  readonly shippedConfigurations?: ReadonlySet<string>;
  /** The libraries that the selectors name as a whole. */
  select(selectors: readonly Selector[]): readonly Library[];
  /** Makes a test of whether the selectors name a file, a package or a built-in module. */
  matcher(selectors: readonly Selector[]): (target: Target) => boolean;
}

/** All that a rule judges by. */
export interface Model extends Layout {
  readonly codebase: Codebase;
  /** Where a rule may keep costly results, by a hash of all their inputs. Unset when the cache is off. */
  readonly cacheFolder?: string;
}
