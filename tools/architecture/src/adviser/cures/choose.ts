import { aroundTheBarrel, splitBarrel, turnAround, withoutReExport } from './barrels.js';
import { callBack } from './callback.js';
import { closureOf, describeObstacle, type Closure, type Obstacle } from './closure.js';
import { demote, demoteInPart } from './demotion.js';
import { tryRedirect } from './direct.js';
import { escalate, escalateStatements } from './escalation.js';
import { isStructural, isUnused, labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import { isTest, newFileOf, type Plan, type Remedy } from './plan.js';
import { isNarrow, usersOf } from './stand-ins.js';
import { escalateStatics } from './statics.js';
import { askTheSubclass } from './subclasses.js';
import { append } from './symbols.js';
import { agreeing, listed } from './words.js';

/** From this many files on, a member may well hold one that belongs elsewhere. */
const MANY_FILES = 8;

/** Chooses cures for the names of one cut that cannot simply be imported from elsewhere, the cheapest first. */
export function choose(plan: Plan, arrow: Arrow, needs: readonly Need[]): Remedy[] {
  const remedies: Remedy[] = [];
  let open = needs;
  /** Offers a cure the open names that pass a test. */
  const offer = (fits: (need: Need) => boolean, cure: (fitting: Need[]) => Remedy | undefined) => {
    const fitting = new Set(open.filter(fits));
    const remedy = fitting.size > 0 ? cure([...fitting]) : undefined;
    if (!remedy) return;
    remedies.push(remedy);
    open = open.filter((need) => !fitting.has(need));
  };
  const hasMoved = (need: Need) =>
    need.route.declaration !== undefined &&
    plan.homes.has(need.route.declaration) &&
    tryRedirect(plan, [need]);
  const any = () => true;
  const isPassedOn = ({ uses, passedOn }: Need) => uses.length === 0 && passedOn.length > 0;

  if (open.every(isPassedOn)) offer(any, () => aroundTheBarrel(plan, arrow));
  offer(
    ({ uses, passedOn, file }) =>
      uses.length > 0 &&
      passedOn.length === 0 &&
      uses.every((use) => (newFileOf(plan, use) ?? file) !== file),
    (gone) => goneAlong(plan, gone),
  );
  const staysBehind = ({ uses, file }: Need) => uses.some((use) => newFileOf(plan, use) === file);
  if (open.length > 0 && open.every(staysBehind)) {
    const kept = keptArrow(
      plan,
      arrow,
      `What uses ${listed(open.map(labelOf))} stays when its class moves down, and this import can stay too.`,
      ({ route: { declaration } }) => declaration !== undefined && plan.homes.has(declaration),
    );
    if (kept) return [...remedies, ...kept];
  }
  offer(hasMoved, (moved) => alreadyMoved(plan, moved));
  offer(
    ({ file }) => isTest(file) && file !== arrow.from,
    (tests) => escalateStatements(arrow, tests),
  );
  offer(
    ({ name, statement }) => name === '' || /augmentation|reference|mock/.test(statement.form),
    (bare) => escalateStatements(arrow, bare),
  );
  offer(isPassedOn, (passed) => withoutReExport(plan, arrow, passed));
  const isBarrel = (file: string) => plan.symbols.outline(file).declarations.size === 0;
  if (
    open.length === needs.length &&
    open.every(isPassedOn) &&
    plan.filesOf.get(arrow.from)?.every(isBarrel)
  ) {
    const kept = keptArrow(
      plan,
      arrow,
      `${arrow.from} only re-exports these names, and that can stay. The cycle is among the files behind it.`,
      (need) =>
        need.route.declaration !== undefined && need.passedOn.length === 0 && !isUnused(need),
    );
    if (kept) return kept;
  }
  offer(any, (all) => askTheSubclass(plan, all));

  const obstacles = new Map<Need, Obstacle>();
  const closuresOf = (some: readonly Need[], isLastResort: boolean) => {
    const closures = new Map<Need, Closure>();
    for (const need of some) {
      const found = closureOf(plan, arrow.from, need, { isLastResort });
      if ('kind' in found) obstacles.set(need, found);
      else closures.set(need, found);
    }
    return closures;
  };
  const demoting = (closures: ReadonlyMap<Need, Closure>) =>
    offer(
      (need) => closures.has(need),
      () => demote(plan, arrow, closures),
    );

  const small = closuresOf(
    open.filter((need) => !isNarrow(need)),
    false,
  );
  // To move some of a barrel's names would leave its arrow as it is.
  const isBlocked = [...obstacles.keys()].some(isPassedOn);
  if (isBlocked || open.filter(isPassedOn).length > MANY_FILES)
    offer(isPassedOn, (passed) => splitBarrel(plan, arrow, passed));
  for (const need of small.keys()) if (!open.includes(need)) small.delete(need);
  // One move up is better than a move down that leaves names behind.
  if (obstacles.size > 0)
    offer(any, (all) => escalate(plan, arrow, all) ?? escalateStatics(plan, arrow, all));
  const before = open.length;
  demoting(small);
  if (open.length < before && !open.every(isNarrow))
    offer(any, (all) => escalate(plan, arrow, all));
  offer(hasMoved, (moved) => alreadyMoved(plan, moved));
  demoting(
    closuresOf(
      open.filter((need) => !isNarrow(need)),
      true,
    ),
  );

  // Types that only name the higher member's can join it, and so can a stray function of a large member.
  const isLarge = (plan.filesOf.get(arrow.from) ?? []).length >= MANY_FILES;
  const mayJoin = (need: Need) =>
    obstacles.get(need)?.kind !== 'state' &&
    need.uses.every(({ by }) => by.kind === 'type' || (isLarge && by.kind === 'function'));
  if (!open.every(isNarrow) && open.every(mayJoin))
    offer(any, (all) => escalate(plan, arrow, all, true));

  for (const base of open.filter(isStructural))
    offer(
      (need) => need.route.declaration === base.route.declaration && isStructural(need),
      (same) => {
        const remedy = demoteInPart(plan, arrow, base);
        if (remedy) return { ...remedy, redirected: same };
        return escalate(plan, arrow, same, true) ?? stuck(arrow, same, obstacles.get(base));
      },
    );
  offer(isPassedOn, (passed) => splitBarrel(plan, arrow, passed));
  return [
    ...remedies,
    ...callBack(plan, arrow, new Map(open.map((need) => [need, obstacles.get(need)]))),
  ];
}

/** Leaves a cut arrow as it is, and cures the imports that lead back. */
function keptArrow(
  plan: Plan,
  arrow: Arrow,
  reason: string,
  fits: (need: Need) => boolean,
): Remedy[] | undefined {
  const back = turnAround(plan, arrow, fits);
  if (!back) return undefined;
  const direct = back.filter((need) => tryRedirect(plan, [need]));
  const rest = new Map<string, Need[]>();
  for (const need of back)
    if (!direct.includes(need)) append(rest, plan.memberOf(need.file) ?? '', need);
  const cures = [...rest].flatMap(([from, needs]) => choose(plan, { from, to: arrow.from }, needs));
  const steps =
    back.length === 0 ? ['Follow the advice for the other cuts. Nothing changes here.'] : [];
  return [
    { cure: cures[0]?.cure ?? 'import-directly', reason, steps, redirected: direct },
    ...cures,
  ];
}

function goneAlong(plan: Plan, needs: readonly Need[]): Remedy {
  const users = needs.flatMap(({ uses }) => uses.map(({ by }) => by));
  const files = listed(needs.flatMap(({ uses }) => uses.map((use) => newFileOf(plan, use) ?? '')));
  const names = usersOf(needs);
  return {
    cure: users.every((user) => plan.pinned.has(user) && plan.homes.has(user))
      ? 'demotion'
      : 'escalation',
    reason: `Only ${listed(names)} ${agreeing(names, 'uses', 'use')} ${listed(needs.map(labelOf))}, and the advice for another cut moves ${agreeing(names, 'it', 'them')} to ${files}.`,
    steps: [`Make that move, and take the import along to ${files}.`],
    removed: needs,
  };
}

function alreadyMoved(plan: Plan, needs: readonly Need[]): Remedy {
  const moved = needs.flatMap(({ route }) => route.declaration ?? []);
  const moves = moved.map(
    (each) => `${each.name} from ${each.file} to ${plan.homes.get(each)?.file}`,
  );
  return {
    cure: 'demotion',
    reason: `The advice for another cut already moves ${listed(needs.map(labelOf))} below both.`,
    steps: [`Move ${listed(moves)}, as advised there.`],
    redirected: needs,
  };
}

/** Says plainly that a base class or a decorator is tied into the tangle, and where to loosen it. */
function stuck(
  { from, to }: Arrow,
  needs: readonly Need[],
  obstacle: Obstacle | undefined,
): Remedy {
  const label = listed(needs.map(labelOf));
  const why = obstacle ? describeObstacle(obstacle, label, from) : `${label} leads back to ${from}`;
  return {
    cure: 'demotion',
    reason: `${from} needs ${label} as it loads, so no callback can stand in for it. It must move down, and cannot as it is: ${why}.`,
    steps: [
      `Split ${label}: what ${from} relies on goes to a new place below both, and what leads back stays in ${to}, built on that part.`,
      `Use the new part in ${listed(needs.map(({ file }) => file))}.`,
    ],
  };
}
