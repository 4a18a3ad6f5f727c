import { posix } from 'node:path';
import { globsTest } from '../../model/globs.js';
import type { Model } from '../../model/model.js';
import type { Codebase, Package, SourceFile } from '../../reading/codebase.js';
import { leavesOf } from '../../reading/resolving/sources.js';

/** Tools load these by their names: `vite.config.ts`, `.eslintrc.cjs`, and declarations. */
const LOADED_BY_TOOLS = /(?:\.config(?:\.\w+)?|(?:^|\/)\.[^/]+|\.d)\.[cm]?[jt]s$/;
const ENTRY_FIELDS = ['exports', 'main', 'module', 'browser', 'types', 'bin'];
const DECLARATIONS = /\.d\.([cm]?)ts$/;
const FIXTURE = /\.fixture\.\w+$/;

/** The words of a package's scripts. */
export function scriptWordsOf({ manifest }: Package): string[] {
  return Object.values(manifest?.scripts ?? {}).flatMap((one) => one.split(/[\s"'=;&|()]+/));
}

/** The files that are run, loaded or published, and whose exports are therefore all in use. */
export function entriesOf(model: Model): ReadonlySet<string> {
  const isListed = globsTest(model.architecture.unused?.entries ?? []);
  const named = new Set(
    model.codebase.packages.flatMap((one) => [
      ...one.entries.map(({ file }) => file),
      ...one.commands,
      ...[...scriptWordsOf(one), ...leavesOf(ENTRY_FIELDS.map((field) => one.manifest?.[field]))]
        .filter((word) => /\.[cm]?[jt]sx?$/.test(word))
        .map((word) => posix.join(one.folder, word))
        .flatMap((path) => [path, sourceOfOutput(path)]),
    ]),
  );
  // An import leads to a file's declarations, so it never reaches the JavaScript beside them.
  const declared = new Set(
    model.codebase.files.flatMap(({ path }) =>
      DECLARATIONS.test(path) ? path.replace(DECLARATIONS, '.$1js') : [],
    ),
  );
  const isEntry = (path: string): boolean =>
    declared.has(path) ||
    named.has(path) ||
    LOADED_BY_TOOLS.test(path) ||
    (model.isTest(path) && !FIXTURE.test(path)) ||
    isListed(path) ||
    model.isLoose(path);
  return new Set(model.codebase.files.map(({ path }) => path).filter(isEntry));
}

const sourceOfOutput = (path: string): string =>
  path.replace(/(^|\/)(?:dist|build|out)\//, '$1src/').replace(/js$/, 'ts');

/** The files that the entries import, however indirectly, by their paths. */
export function reachedFrom(
  entries: ReadonlySet<string>,
  codebase: Codebase,
): ReadonlyMap<string, SourceFile> {
  const files = new Map(codebase.files.map((file) => [file.path, file]));
  const paths = new Set(entries);
  for (const path of paths) {
    for (const { target } of files.get(path)?.imports ?? []) {
      if (target.kind === 'file') paths.add(target.path);
    }
  }
  return new Map([...files].filter(([path]) => paths.has(path)));
}
