import { posix } from 'node:path';
import type { Selector } from '../config/architecture.js';
import { inFolder } from '../model/globs.js';
import { loadLayout } from '../model/load-layout.js';
import type { Layout, Library } from '../model/model.js';

/** One of the `depConstraints` of `@nx/enforce-module-boundaries`. */
export interface DepConstraint {
  readonly sourceTag: string;
  readonly onlyDependOnLibsWithTags: readonly string[];
  readonly bannedExternalImports: readonly string[];
}

type Nodes = { projects: Record<string, { tags: string[] }> };

/** A library's tags in Nx. */
export function tagsOf({ layer, name }: Pick<Library, 'layer' | 'name'>): string[] {
  return [`layer:${layer}`, `name:${name}`];
}

/** The Nx plugin. List `@mortise/architecture/nx` under `plugins` in nx.json, and every library has its tags. */
export const createNodesV2: readonly [glob: string, create: typeof taggedProjects] = [
  // Nx calls a plugin again only when a file that it names has changed.
  '**/{package.json,project.json,architecture.config.*}',
  taggedProjects,
];

function taggedProjects(
  files: readonly string[],
  _options: unknown,
  { workspaceRoot }: { readonly workspaceRoot: string },
): [file: string, nodes: Nodes][] {
  const { libraries } = loadLayout(workspaceRoot);
  return files.flatMap((file): [string, Nodes][] => {
    const root = posix.dirname(file);
    const library = libraries.find(({ folder }) => (folder || '.') === root);
    if (!library || !file.endsWith('.json')) return [];
    return [[file, { projects: { [root]: { tags: tagsOf(library) } } }]];
  });
}

/**
 * The layers, arrows, contracts and façades as options for Nx's own ESLint rule, which sees direct
 * imports between whole projects. Give a second rule for tests the constraints with `tests` set.
 */
export function depConstraints({
  folder = process.cwd(),
  tests = false,
}: { readonly folder?: string; readonly tests?: boolean } = {}): DepConstraint[] {
  const layout = loadLayout(folder);
  const projects = layout.libraries.filter((library) => library.package);
  return projects.map((from) => {
    const banned = bansOn(from, layout, tests);
    const isAllowed = allowanceOf(from, layout, tests);
    const refused = banned.flatMap((selectors) => layout.select(selectors));
    return {
      sourceTag: `name:${from.name}`,
      onlyDependOnLibsWithTags: projects
        .filter((to) => to === from || (isAllowed(to) && !refused.includes(to)))
        .map(({ name }) => `name:${name}`),
      // Nx cannot take a package out of a list again, so such a list is left to the check.
      bannedExternalImports: banned
        .filter((selectors) => !selectors.some((selector) => selector.startsWith('!npm:')))
        .flatMap((selectors) => selectors.filter((selector) => selector.startsWith('npm:')))
        .flatMap((selector) => [selector.slice(4), `${selector.slice(4)}/*`]),
    };
  });
}

/** What the arrows forbid to all of a library's files. */
function bansOn(from: Library, layout: Layout, tests: boolean): (readonly Selector[])[] {
  return (layout.architecture.arrows ?? [])
    .filter(({ exceptTests, through }) => !(tests && (exceptTests || through)))
    .filter((arrow) => layout.select(arrow.from).includes(from))
    .filter((arrow) => !namesFilesOf(from, arrow.from, '!file:'))
    .map(({ mustNotImport }) => mustNotImport);
}

function allowanceOf(from: Library, layout: Layout, tests: boolean): (to: Library) => boolean {
  const { layers, contracts = [], facades = [] } = layout.architecture;
  const forTests = tests ? (layout.architecture.tests?.mayImport ?? []) : [];
  const lists = (selectors: readonly Selector[], to: Library): boolean =>
    layout.select(selectors).includes(to) || namesFilesOf(to, selectors, 'file:');
  const own = contracts.filter(({ libraries }) => layout.select(libraries).includes(from));
  return (to) => {
    const facade = facades.find(({ library, parts }) => lists([...parts, `!${library}`], to));
    if (facade) return lists([facade.library], from);
    const limits = [layers[from.layer], ...own];
    return lists(forTests, to) || limits.every((limit) => lists(limit?.mayImport ?? [], to));
  };
}

/** Whether a glob among the selectors may name some of a library's files. Nx must not refuse those. */
function namesFilesOf({ folder }: Library, selectors: readonly Selector[], kind: string): boolean {
  const prefix = inFolder(folder, '');
  return selectors
    .filter((selector) => selector.startsWith(kind))
    .map((selector) => selector.slice(kind.length).replace(/[*?{[].*/, ''))
    .some((start) => start.startsWith(prefix) || prefix.startsWith(start));
}
