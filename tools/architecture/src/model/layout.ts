import type { LoadedArchitecture } from '../config/load.js';
import { refuse } from '../config/mistake.js';
import { findPackages } from '../reading/packages.js';
import { globsTest, innermost } from './globs.js';
import { findLibraries } from './libraries.js';
import type { Layout } from './model.js';
import { selectorMistakes } from './selector-mistakes.js';
import { matcher, select } from './selectors.js';

/** The globs of tests and their fixtures, unless the configuration has its own. */
export const DEFAULT_TEST_FILES: readonly string[] = [
  '**/*.{test,spec,fixture,test-d,e2e-spec,cy,stories}.*',
  '**/{setupTests,test-setup,jest.setup,vitest.setup}.*',
  '**/{test,tests,e2e,__tests__,__mocks__,__fixtures__}/**/*',
];

/** Lays a configuration over the folders on disk, and refuses one that names what is not there. */
export function layoutOf(loaded: LoadedArchitecture): Layout {
  const { root, configFile, architecture } = loaded;
  const { ignore = [], conditions = [], loose = [], tests } = architecture;
  const packages = findPackages(root, { ignore, conditions });
  const libraries = findLibraries(loaded, packages);
  const libraryOf = innermost(libraries);
  const isListedAsLoose = globsTest(loose);
  const layout: Layout = {
    root,
    configFile,
    architecture,
    libraries,
    packages,
    libraryOf,
    packageOf: innermost(packages),
    isTest: globsTest(tests?.files ?? DEFAULT_TEST_FILES),
    isLoose: (path) => path === configFile || (!libraryOf(path) && isListedAsLoose(path)),
    select: (selectors) => select(selectors, libraries),
    matcher: (selectors) => matcher(selectors, libraries, libraryOf),
  };
  refuse(configFile, selectorMistakes(layout));
  return layout;
}
