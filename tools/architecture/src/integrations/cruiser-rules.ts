import type { Arrow, Selector } from '../config/architecture.js';
import { inFolder } from '../model/globs.js';
import { DEFAULT_TEST_FILES } from '../model/layout.js';
import type { Layout, Library } from '../model/model.js';
import {
  INSTALLED,
  anyOf,
  globsPattern,
  innerLibraries,
  librariesPattern,
  literal,
  packageNames,
  selectorsPattern,
  without,
} from './path-patterns.js';

/** One of dependency-cruiser's `forbidden` rules. */
export interface CruiserRule {
  readonly name: string;
  readonly comment: string;
  readonly from: { readonly path?: string; readonly pathNot?: string };
  readonly to: Readonly<Record<string, unknown>>;
}

/** The importing side of a rule, and the pattern of the importer's own library. */
interface Importers {
  readonly from: string;
  readonly own: string;
}

/** The rules on imports that dependency-cruiser can express, under the names that the check uses. */
export function cruiserRules(layout: Layout): CruiserRule[] {
  const { architecture, libraries } = layout;
  const { layers, arrows = [], contracts = [], facades = [], rules = {} } = architecture;
  const filesOf = (some: readonly Library[]): string => librariesPattern(some, layout);
  const named = (selectors: readonly Selector[]): string => selectorsPattern(selectors, layout);
  const tests = globsPattern(architecture.tests?.files ?? DEFAULT_TEST_FILES);
  const anyLibrary = filesOf(libraries);
  const parts = facades.flatMap((facade) => layout.select([...facade.parts, `!${facade.library}`]));

  const rule = (name: string, comment: string, from: string, to: string, more = {}) => ({
    name,
    comment,
    from: { path: `^${from}` },
    to: { path: `^${to}`, ...more },
  });

  /** Forbids every library but those allowed. Tests get a rule of their own, as they may take more. */
  const allowOnly = (name: string, reason: string, some: readonly Library[], allowed: string[]) =>
    importersOf(some, layout).flatMap(({ from, own }) => {
      const to = without(anyLibrary, own, ...allowed);
      const forTests = without(to, named(architecture.tests?.mayImport ?? []));
      return [
        rule(name, reason, without(from, tests), to),
        rule(name, reason, `(?=${tests})${from}`, forTests),
      ];
    });

  function arrowRules({ name, reason, from, mustNotImport, through, exceptTests }: Arrow) {
    const importer = through || exceptTests ? without(named(from), tests) : named(from);
    const more = through === 'files' ? { reachable: true } : {};
    // A library that is named on both sides may still import its own files.
    const onBothSides = layout
      .select(from)
      .filter((one) => layout.select(mustNotImport).includes(one));
    return [
      rule(name, reason, without(importer, filesOf(onBothSides)), named(mustNotImport), more),
      ...onBothSides.map((one) => {
        const own = filesOf([one]);
        return rule(
          name,
          reason,
          `(?=${own})${importer}`,
          without(named(mustNotImport), own),
          more,
        );
      }),
    ];
  }

  const packages = libraries.filter((library) => library.package);
  const entries = libraries.flatMap(({ folder, package: own }) =>
    own ? [] : [`${literal(inFolder(folder, ''))}(?:src/|)index\\.\\w+$`],
  );
  const entryRules = importersOf(packages, layout).map(({ from, own }) =>
    rule('published-api-only', PUBLISHED, from, without('', own, ...entries), {
      dependencyTypes: ['local'],
      dependencyTypesNot: ['aliased'],
    }),
  );
  const cycleRules = importersOf(libraries, layout).map(({ from, own }) =>
    rule('no-file-cycles', FILE_CYCLES, from, own, {
      circular: true,
      viaOnly: { path: `^${own}` },
    }),
  );

  return [
    ...Object.entries(layers).flatMap(([name, { mayImport, reason }]) =>
      allowOnly(`layer-${name}`, reason, layout.select([`layer:${name}`]), [
        named(mayImport),
        filesOf(parts),
      ]),
    ),
    ...facades.flatMap((facade) =>
      layout.select([...facade.parts, `!${facade.library}`]).map((part) => {
        const insiders = [named([facade.library]), filesOf([part])];
        const from = without(anyLibrary, ...insiders);
        return rule('parts-through-the-facade', facade.reason, from, filesOf([part]));
      }),
    ),
    ...arrows.flatMap(arrowRules),
    ...contracts.flatMap(({ name, reason, libraries: some, mayImport }) =>
      allowOnly(name, reason, layout.select(some), [named(mayImport)]),
    ),
    ...(rules.publishedApiOnly === false ? [] : entryRules),
    ...(rules.fileCycles === false ? [] : cycleRules),
    ...(rules.declaredDependencies === false ? [] : declarationRules(layout, tests)),
    { name: 'resolvable-imports', comment: UNRESOLVED, from: {}, to: { couldNotResolve: true } },
    rule('tests-are-not-shipped', SHIPPED, without(anyLibrary, tests), without(tests, INSTALLED)),
  ];
}

/** dependency-cruiser's own rule for this passes over the packages of a workspace. */
function declarationRules(layout: Layout, tests: string): CruiserRule[] {
  const { libraries } = layout;
  const undeclarable = libraries.filter((library) => !library.package?.manifest);
  const rule = (from: string, path: string): CruiserRule => ({
    name: 'declared-dependencies',
    comment: UNDECLARED,
    from: { path: `^${from}` },
    to: {
      path: `^(?=.*/)${path}`,
      couldNotResolve: false,
      dependencyTypesNot: ['core', 'aliased-tsconfig'],
    },
  });
  const patternsOf = (names: readonly string[], more: readonly Library[] = []): string[] => {
    const siblings = libraries.filter((one) => names.includes(one.package?.manifest?.name ?? ''));
    const others = names.filter((name) => !siblings.some((one) => one.package?.name === name));
    return [
      librariesPattern([...siblings, ...more], layout),
      `${INSTALLED}${packageNames(others)}/`,
    ];
  };

  const top = layout.architecture.tests?.rootDependencies ? layout.packageOf('')?.manifest : {};
  const shared = { ...top?.dependencies, ...top?.devDependencies };

  return libraries.flatMap((library) => {
    const manifest = library.package?.manifest;
    if (!manifest) return [];
    const { dependencies, peerDependencies, optionalDependencies, devDependencies } = manifest;
    const installed = Object.keys({
      ...dependencies,
      ...peerDependencies,
      ...optionalDependencies,
    });
    const forTests = Object.keys({ ...shared, ...devDependencies }).filter(
      (name) => !installed.includes(name),
    );
    const own = librariesPattern([library], layout);
    const declared = patternsOf([...installed, ...forTests], [library, ...undeclarable]);
    const notShipped = patternsOf(forTests.filter((name) => !name.startsWith('@types/')));
    return [
      rule(own, without('', ...declared)),
      ...(forTests.length > 0 ? [rule(`(?=${own})${without('', tests)}`, anyOf(notShipped))] : []),
    ];
  });
}

/** Most libraries share one rule, in which `$1` is the importer's folder. That keeps the rules few. */
function importersOf(libraries: readonly Library[], layout: Layout): Importers[] {
  const isPlain = (library: Library): boolean =>
    /^[\w/@-]+$/.test(library.folder) && innerLibraries(library, layout).length === 0;
  const plain = libraries.filter(isPlain).map(({ folder }) => folder);
  return [
    ...(plain.length > 0 ? [{ from: `(${plain.join('|')})/`, own: '$1/' }] : []),
    ...libraries
      .filter((library) => !isPlain(library))
      .map((library) => librariesPattern([library], layout))
      .map((own) => ({ from: own, own })),
  ];
}

const PUBLISHED =
  'A relative path must stay inside its library. Import another library by its package name, so that only its published API is reachable.';
const UNRESOLVED =
  'The import leads nowhere. A library can be entered only through the exports of its package.json, and a package must be installed.';
const FILE_CYCLES =
  'Files in a cycle cannot be read, tested or loaded one at a time. Imports of types count too. `mortise-architecture cycles` says which import to cut.';
const SHIPPED = 'Tests and fixtures are left out of the build, so source cannot import them.';
const UNDECLARED =
  'A package must install with only what it declares. Add this to its package.json: under dependencies, or under devDependencies if only tests need it.';
