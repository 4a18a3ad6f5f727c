import { posix } from 'node:path';
import { tryRedirect, withoutUnused } from './direct.js';
import { isUnused, labelOf, needOf, needsOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import { tryArrows, type Plan, type Remedy } from './plan.js';
import { agreeing, listed, placesOf } from './words.js';

/** The import statements by which `to` arrives back at `from`. */
function wayBack(plan: Plan, { from, to }: Arrow) {
  const inner = plan.order.lastSteps(to, from);
  const statements = inner
    .flatMap((member) => plan.filesOf.get(member) ?? [])
    .flatMap((file) =>
      plan.symbols
        .importsOf(file)
        .filter(({ target }) => target.kind === 'file' && plan.memberOf(target.path) === from)
        .map((statement) => ({ file, statement })),
    );
  return { inner, statements };
}

/** Says what closes the cycle from the other side, for a reader who would sooner keep this arrow. */
export function describeWayBack(plan: Plan, arrow: Arrow): string | undefined {
  if (plan.order.isSpent) return undefined;
  const { inner, statements } = wayBack(plan, arrow);
  const names = statements.flatMap(({ statement }) =>
    statement.names.map(({ name }) => (name === '*' ? 'a whole module' : name)),
  );
  if (names.length === 0) return undefined;
  return `${listed(inner, 4)} ${agreeing(inner, 'takes', 'take')} ${listed(names.sort())} from ${arrow.from}`;
}

/** An arrow of more statements than this is hardly an accident. */
const STATEMENTS_BY_ACCIDENT = 8;

/** Warns of a cut that is far heavier than its way back, and names that. */
export function doubtAbout(plan: Plan, arrow: Arrow, needs: readonly Need[]): string | undefined {
  const { size } = new Set(needs.map(({ statement }) => statement));
  if (size <= STATEMENTS_BY_ACCIDENT || plan.order.isSpent) return undefined;
  const { statements } = wayBack(plan, arrow);
  if (statements.length === 0 || statements.length * 2 > size) return undefined;
  const places = statements.map(({ file, statement }) => `${file}:${statement.line}`);
  return `${size} imports make this arrow, so it may well run the right way. To keep it, cut the way back instead, in ${listed(places)}.`;
}

/** Whether a file is one of several in its member, and the tangle never imports it. */
function standsAlone(plan: Plan, file: string): boolean {
  const { symbols, memberOf } = plan;
  const isImported = symbols
    .filesImporting(file)
    .some((each) => plan.members.has(memberOf(each) ?? ''));
  const hasOthers = (plan.filesOf.get(memberOf(file) ?? '') ?? []).length > 1;
  return hasOthers && !isImported && symbols.entryOf(file) === undefined;
}

function liftSteps(files: readonly string[]): string[] {
  return [...new Set(files)].map(
    (file) =>
      `Move ${file} out of ${posix.dirname(file)}, to a folder of its own above all that it imports. Only its own import paths, and whatever loads it from outside, change.`,
  );
}

/** The cure for an entry point that lies among the files that it publishes. */
export function liftEntry(plan: Plan, { from }: Arrow, needs: readonly Need[]): Remedy | undefined {
  const files = [...new Set(needs.map(({ file }) => file))];
  if (files.length !== 1 || !needs.every(({ passedOn }) => passedOn.length > 0)) return undefined;
  if (!files.every((file) => standsAlone(plan, file))) return undefined;
  return {
    cure: 'escalation',
    reason: `In ${from}, only ${listed(files)} makes this import, to re-export it. Nothing in the tangle imports that file: it is an entry point, and belongs above both.`,
    steps: liftSteps(files),
  };
}

/**
 * The cure for a barrel's re-export, which others rely on: it stays, and what lies behind the barrel stops
 * importing through it.
 */
export function aroundTheBarrel(plan: Plan, arrow: Arrow): Remedy | undefined {
  const { from, to } = arrow;
  if (plan.entered.has(from)) return undefined;
  const { inner, statements } = wayBack(plan, arrow);
  const remove = inner.map((member) => ({ from: member, to: from }));
  const reason = `${from} only re-exports these names, and that can stay.`;
  const files = statements.map(({ file }) => file);
  if (
    files.length > 0 &&
    new Set(files).size <= 2 &&
    files.every((file) => standsAlone(plan, file)) &&
    statements.every(({ statement }) => statement.names.some(({ name }) => name === '*')) &&
    tryArrows(
      plan,
      [[from, to]],
      inner.map((member) => [member, from]),
    )
  )
    return {
      cure: 'escalation',
      reason: `${reason} The cycle comes from ${listed(files)}, which takes the whole barrel, and which nothing in the tangle imports.`,
      steps: liftSteps(files),
    };
  const needs = statements.flatMap(({ file, statement }) => needsOf(plan.symbols, file, statement));
  const [removed, redirected] = [needs.filter(isUnused), needs.filter((need) => !isUnused(need))];
  if (!tryRedirect(plan, redirected, { add: arrow, remove })) return undefined;
  if (inner.length === 0)
    return {
      cure: 'import-directly',
      reason: `${reason} The advice for another cut removes the import that leads back to it.`,
      steps: ['Follow the advice for the other cuts. Nothing changes here.'],
    };
  return {
    cure: 'import-directly',
    reason: `${reason} The cycle comes from ${listed(inner)}, which ${agreeing(inner, 'imports', 'import')} through that barrel and can go past it.`,
    steps: withoutUnused(removed).steps ?? [],
    removed,
    redirected,
  };
}

/** More importers behind a barrel than this are too much for one piece of advice. */
const BEHIND_AT_MOST = 8;

/**
 * Keeps a cut arrow, and takes out of the plan the imports that lead back instead. It gives what those take,
 * all of which the caller must cure, or nothing if one of them does not fit.
 */
export function turnAround(
  plan: Plan,
  arrow: Arrow,
  fits: (need: Need) => boolean,
): Need[] | undefined {
  if (plan.entered.has(arrow.from)) return undefined;
  const { inner, statements } = wayBack(plan, arrow);
  if (inner.length > BEHIND_AT_MOST) return undefined;
  const needs = statements.flatMap(({ file, statement }) => needsOf(plan.symbols, file, statement));
  const removed = inner.map((member) => [member, arrow.from] as const);
  if (!needs.every(fits) || !tryArrows(plan, [[arrow.from, arrow.to]], removed)) return undefined;
  plan.keep(arrow);
  return needs;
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
  // To spell out a long `export *` in another barrel would be no gain.
  const isLong = users.filter(({ passedOn }) => passedOn.length > 0).length > 8;
  if (isLong || !tryRedirect(plan, users)) return undefined;
  const others =
    users.length > 0 ? 'whose users can go past it' : 'and no file here takes them that way';
  return {
    cure: 'import-directly',
    reason: `${from} only re-exports ${listed(needs.map(labelOf))}, ${others}.`,
    removed: needs,
    redirected: users,
    lastSteps: [`Remove the re-export in ${placesOf(needs)}.`],
  };
}

/** The cure for a barrel that shares its member with code that lies below what it re-exports. */
export function splitBarrel(plan: Plan, arrow: Arrow, needs: readonly Need[]): Remedy {
  const { from, to } = arrow;
  const back = describeWayBack(plan, arrow) ?? `${to} needs it`;
  return {
    cure: 'escalation',
    reason: `${from} is both a barrel in front of ${to} and something that lies below it: ${back}. The barrel belongs above both.`,
    steps: [
      `Leave only the re-exports of ${listed(needs.map(({ file }) => file))} in ${from}, and move all else that it declares to a new place.`,
      'Re-export that from the barrel too, so that its users notice nothing.',
      'In all that the barrel re-exports, import from the declaring files and never from the barrel.',
    ],
  };
}
