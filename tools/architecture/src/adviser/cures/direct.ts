import { isUnused, labelOf, needOf, needsOf, type Need } from './needs.js';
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
    ({ route, file }) => route.outside?.specifier ?? sourceOf(plan, route, file)?.file ?? '',
  );
  return {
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

/**
 * The cure for a barrel's re-export, which others rely on: it stays, and what lies behind the barrel stops
 * importing through it.
 */
export function aroundTheBarrel(plan: Plan, arrow: Arrow): Remedy | undefined {
  const { from, to } = arrow;
  if (plan.entered.has(from)) return undefined;
  const inner = plan.order.lastSteps(to, from);
  const needs = inner
    .flatMap((member) => plan.filesOf.get(member) ?? [])
    .flatMap((file) =>
      plan.symbols
        .importsOf(file)
        .filter(({ target }) => target.kind === 'file' && plan.memberOf(target.path) === from)
        .flatMap((statement) => needsOf(plan.symbols, file, statement)),
    );
  const [removed, redirected] = [needs.filter(isUnused), needs.filter((need) => !isUnused(need))];
  const remove = inner.map((member) => ({ from: member, to: from }));
  if (!tryRedirect(plan, redirected, { add: arrow, remove })) return undefined;
  const reason = `${from} only re-exports these names, and that can stay.`;
  if (inner.length === 0)
    return {
      cure: 'import-directly',
      reason: `${reason} The cycle comes from imports through it, which the advice for its other cuts removes.`,
      steps: [`Follow the advice for the other cuts from ${from}.`],
    };
  return {
    cure: 'import-directly',
    reason: `${reason} The cycle comes from ${listed(inner)}, which ${agreeing(inner, 'imports', 'import')} through that barrel and can go past it.`,
    steps: withoutUnused(removed).steps ?? [],
    removed,
    redirected,
  };
}

/** The cure for a re-export that is not published: it goes, and its users import the declaring file. */
export function withoutReExport(
  plan: Plan,
  { from }: Arrow,
  needs: readonly Need[],
): Remedy | undefined {
  const { symbols, memberOf } = plan;
  if (needs.some(({ file }) => symbols.entryOf(file) !== undefined)) return undefined;
  const takers = needs.flatMap(({ file, passedOn }) =>
    passedOn.flatMap((name) => symbols.takersOf({ file, name })),
  );
  // Whoever takes the name across a cut of its own is advised there.
  const users = takers
    .filter(({ file }) => !plan.isCut(memberOf(file), from))
    .map((each) => needOf(symbols, each));
  if (!tryRedirect(plan, users)) return undefined;
  const names = needs.map(labelOf);
  const others =
    users.length > 0 ? 'whose users can go past it' : 'and no file here takes them that way';
  return {
    cure: 'import-directly',
    reason: `${from} only re-exports ${listed(names)}, ${others}.`,
    removed: needs,
    redirected: users,
    lastSteps: [
      `Remove the re-export in ${listed(needs.map(({ file, statement }) => `${file}:${statement.line}`))}.`,
    ],
  };
}
