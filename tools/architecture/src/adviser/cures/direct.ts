import { labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import { sourceOf, supplierOf, tryArrows, type Plan, type Remedy } from './plan.js';
import { agreeing, listed } from './words.js';

/** Whether the name can be taken from somewhere other than the member that the statement names. */
function passesThrough(plan: Plan, { route, file }: Need): boolean {
  const [first] = route.hops;
  if (!first) return false;
  const isOwn =
    plan.symbols.packageOf(route.hops.at(-1)?.file ?? file) === plan.symbols.packageOf(file);
  // Another package's dependency need not be installed for this one.
  if (route.outside && isOwn) return true;
  return supplierOf(plan, route, file) !== plan.memberOf(first.file);
}

/** Lets files take names from their sources, if that closes no cycle. */
export function tryRedirect(
  plan: Plan,
  needs: readonly Need[],
  also?: { add: Arrow; remove: readonly Arrow[] },
): boolean {
  if (!needs.every((need) => passesThrough(plan, need))) return false;
  const arrows = needs
    .filter(
      ({ route, file }) => !route.outside || sourceOf(plan, route, file) !== route.hops.at(-1),
    )
    .map(({ file, route }) => [plan.memberOf(file), supplierOf(plan, route, file)] as const);
  const added = also ? [...arrows, [also.add.from, also.add.to] as const] : arrows;
  if (
    !tryArrows(
      plan,
      added,
      also?.remove.map(({ from, to }) => [from, to]),
    )
  )
    return false;
  for (const { route } of needs) if (route.declaration) plan.pinned.add(route.declaration);
  return true;
}

/** The cure for names that only pass through `to`. */
export function directly(plan: Plan, { to }: Arrow, needs: readonly Need[]): Remedy {
  const names = needs.map(labelOf);
  const sources = needs.map(
    ({ route, file }) =>
      route.outside?.specifier ??
      ((route.declaration && plan.homes.get(route.declaration)) ?? sourceOf(plan, route, file))
        ?.file ??
      '',
  );
  const moves = needs.flatMap((need) => {
    const { declaration } = need.route;
    const home = declaration && plan.homes.get(declaration);
    return home && home.file !== declaration.file ? [`${labelOf(need)} to ${home.file}`] : [];
  });
  return {
    steps:
      moves.length > 0 ? [`First move ${listed(moves)}, as the advice for another cut says.`] : [],
    cure: 'import-directly',
    reason: `${to} only passes on ${listed(names)}. Taking ${agreeing(names, 'it', 'them')} from ${listed(sources, 4)} closes no cycle.`,
    redirected: needs,
  };
}

/** The cure for names that are imported and never used. */
export function withoutUnused(needs: readonly Need[]): Remedy {
  const names = needs.map(labelOf);
  return {
    cure: 'import-directly',
    reason: `${listed(names)} ${agreeing(names, 'is', 'are')} imported, but no code uses ${agreeing(names, 'it', 'them')}.`,
    steps: needs.map(
      (need) => `Remove ${labelOf(need)} from the import in ${need.file}:${need.statement.line}.`,
    ),
    removed: needs,
  };
}
