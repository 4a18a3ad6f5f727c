import { TESTS, dependenciesOf, type Project } from '@mortise/workspace';
import type { IModule } from 'dependency-cruiser';
import { ownerOf } from './imports.js';
import type { Violation } from './violation.js';

/** What some libraries must not bring along when they are installed, however many libraries lie between. */
interface ReachRule {
  readonly rule: string;
  /** Libraries by name, or a whole layer. */
  readonly from: readonly string[] | { readonly layer: string };
  readonly forbids: (library: Project) => boolean;
  readonly reason: string;
}

const rules: readonly ReachRule[] = [
  {
    rule: 'reaches-no-commerce',
    from: ['web-core', 'access', 'media', 'news'],
    forbids: ({ layer }) => layer === 'commerce',
    reason:
      'This library serves any site, so installing it must not install a shop. Import web-core in place of web-kit, and put what shows a product or a sale in web-commerce.',
  },
  {
    rule: 'calculators-reach-no-sale',
    from: ['tax', 'shipping', 'discounts'],
    forbids: ({ name }) => ['basket', 'inventory', 'sale'].includes(name),
    reason:
      'A calculator needs only the lines that pricing hands it. Import pricing in place of sale, and web-core in place of web-kit.',
  },
  {
    rule: 'customer-reaches-no-sale',
    from: ['customer'],
    forbids: ({ name }) => ['sale', 'checkout'].includes(name),
    reason:
      'Accounts must work with no sales around them. A library that holds data about a customer provides PersonalData, and customer calls it back.',
  },
  {
    rule: 'client-stands-alone',
    from: ['client'],
    forbids: () => true,
    reason:
      'The client runs in browsers, and knows the shop only by its OpenAPI document. Put what it needs into a schema of a route, and run `npm run sync`.',
  },
  {
    rule: 'providers-reach-no-sale',
    from: { layer: 'payments' },
    forbids: ({ name }) =>
      ['sale', 'checkout', 'basket', 'inventory', 'pricing', 'payment'].includes(name),
    reason:
      'A payment library learns about an order from the request that payment-method defines, so installing it must not install a shop. Import web-core in place of web-kit.',
  },
];

/**
 * Starts from each dependency in a library's package.json and from each import in its source, and
 * follows dependencies from there. The rule `declared-dependencies` sees to it that those are complete.
 */
export function reachViolations(
  modules: readonly IModule[],
  projects: readonly Project[],
): Violation[] {
  return rules.flatMap(({ rule, from, forbids, reason }) =>
    namesIn(from, projects).flatMap((name) => {
      const library = projects.find((project) => project.name === name);
      if (!library) {
        const finding = `The rule names ${name}, and there is no such library`;
        return [{ rule, file: 'tools/boundaries/src/reach.ts', finding, reason }];
      }
      return usesOf(library, modules, projects).flatMap(({ file, used }) => {
        const path = shortestPath(used, forbids, projects);
        return path ? [{ rule, file, finding: [name, ...path].join(' -> '), reason }] : [];
      });
    }),
  );
}

function namesIn(from: ReachRule['from'], projects: readonly Project[]): readonly string[] {
  if (!('layer' in from)) return from;
  return projects.filter(({ layer }) => layer === from.layer).map(({ name }) => name);
}

/** The other libraries that each file uses. Tests are not installed, so they are left out. */
function usesOf(
  library: Project,
  modules: readonly IModule[],
  projects: readonly Project[],
): { file: string; used: Project }[] {
  const declared = dependenciesOf(library, projects).map((used) => ({
    file: `${library.root}/package.json`,
    used,
  }));
  const imported = modules
    .filter(
      ({ source }) => source.startsWith(`${library.root}/`) && !new RegExp(TESTS).test(source),
    )
    .flatMap(({ source: file, dependencies }) => {
      const names = dependencies.map(({ resolved }) => ownerOf(resolved, projects));
      return projects
        .filter((used) => used !== library && names.includes(used.name))
        .map((used) => ({ file, used }));
    });
  return [...declared, ...imported];
}

function shortestPath(
  start: Project,
  isGoal: (library: Project) => boolean,
  projects: readonly Project[],
): string[] | undefined {
  // A map is walked in the order it is filled, which makes this a breadth-first search.
  const paths = new Map([[start, [start.name]]]);
  for (const [library, path] of paths) {
    if (isGoal(library)) return path;
    for (const next of dependenciesOf(library, projects))
      if (!paths.has(next)) paths.set(next, [...path, next.name]);
  }
  return undefined;
}
