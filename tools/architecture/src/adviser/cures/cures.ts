import { posix } from 'node:path';
import type { Codebase } from '../../reading/codebase.js';
import type { Cure, Cut } from '../advice.js';
import { doubtAbout, liftEntry } from './barrels.js';
import { choose } from './choose.js';
import { directly, tryRedirect, withoutUnused } from './direct.js';
import { isType, isUnused, needsOf, type Need } from './needs.js';
import { Order, type Arrow } from './order.js';
import type { Plan, Remedy, Survey } from './plan.js';
import { rewriteSteps, statementFor } from './statements.js';
import { append, Symbols } from './symbols.js';

/** A tangle whose cut is chosen. */
export interface CutTangle {
  readonly members: readonly string[];
  /** Every arrow between members, the cut ones too. */
  readonly arrows: readonly Arrow[];
  readonly cut: readonly Arrow[];
}

type MemberOf = Survey['memberOf'];

/** A cut that needs several cures is known by the one that asks for the most thought. */
const HARDEST_FIRST: readonly Cure[] = ['callback', 'escalation', 'demotion', 'import-directly'];

/** Gives each arrow to cut its names and its cure, in the order of `tangle.cut`. Call it once for each tangle. */
export function curesFor(
  codebase: Codebase,
  memberOf: MemberOf,
  tangle: CutTangle,
): Promise<Cut[]> {
  const keyOf = (from?: string, to?: string) => `${from}\0${to}`;
  const cut = new Set(tangle.cut.map(({ from, to }) => keyOf(from, to)));
  const plan: Plan = {
    ...surveyOf(codebase, memberOf),
    order: new Order(tangle.arrows.filter(({ from, to }) => !cut.has(keyOf(from, to)))),
    firstMember: tangle.members[0],
    members: new Set(tangle.members),
    homes: new Map(),
    parted: new Map(),
    pinned: new Set(),
    entered: new Set(),
    isCut: (from, to) => cut.has(keyOf(from, to)),
    keep: ({ from, to }) => void cut.delete(keyOf(from, to)),
  };
  const needsByCut = new Map<string, Need[]>();
  for (const from of new Set(tangle.cut.map((arrow) => arrow.from)))
    for (const file of plan.filesOf.get(from) ?? [])
      for (const statement of plan.symbols.importsOf(file)) {
        const to = statement.target.kind === 'file' ? memberOf(statement.target.path) : undefined;
        if (plan.isCut(from, to))
          for (const need of needsOf(plan.symbols, file, statement))
            append(needsByCut, keyOf(from, to), need);
      }

  // Changing a path is the cheapest cure, so every cut has its chance at that before any code moves.
  const cuts = tangle.cut.map((arrow) => {
    const needs = needsByCut.get(keyOf(arrow.from, arrow.to)) ?? [];
    const lifted = liftEntry(plan, arrow, needs);
    const [unused, used] = lifted
      ? [[], []]
      : [needs.filter(isUnused), needs.filter((need) => !isUnused(need))];
    const direct = new Set(used.filter((need) => tryRedirect(plan, [need])));
    const remedies = lifted ? [lifted] : unused.length > 0 ? [withoutUnused(unused)] : [];
    const open = used.filter((need) => !direct.has(need));
    return { arrow, needs, remedies, direct, open, doubt: doubtAbout(plan, arrow, open) };
  });
  for (const { arrow, open, remedies } of cuts)
    if (open.length > 0) remedies.push(...choose(plan, arrow, open));
  // The new imports are put into words last, since the cure of a later cut may move what they name.
  for (const { arrow, direct, remedies } of cuts)
    if (direct.size > 0) remedies.unshift(directly(plan, arrow, [...direct]));
  return Promise.resolve(
    cuts.map(({ arrow, needs, remedies, doubt }) => {
      const each = written(plan, arrow, needs, remedies);
      return doubt ? { ...each, reason: `${doubt} ${each.reason}` } : each;
    }),
  );
}

function written(
  plan: Plan,
  { from, to }: Arrow,
  needs: readonly Need[],
  remedies: readonly Remedy[],
): Cut {
  const ranked = HARDEST_FIRST.flatMap((cure) => remedies.filter((remedy) => remedy.cure === cure));
  const moves = remedies
    .flatMap(({ moved = [] }) => moved)
    .map((each) => ({
      file: each.file,
      name: each.name,
      to: plan.homes.get(each)?.file ?? each.file,
    }));
  const rewrite = ({ file, statement: { specifier }, name }: Need, statement?: string) => ({
    file,
    specifier,
    name,
    ...(statement !== undefined && { statement }),
  });
  const rewrites = remedies.flatMap(({ removed = [], redirected = [] }) => [
    ...removed.map((need) => rewrite(need)),
    ...redirected.map((need) => rewrite(need, statementFor(plan, [need]))),
  ]);
  const statements = new Map(needs.map(({ statement, file }) => [statement, file]));
  const used = needs.filter((need) => !isUnused(need));
  return {
    from,
    to,
    names: [...new Set(needs.flatMap(({ name }) => name || []))].sort(),
    typeOnly: (used.length > 0 ? used : needs).every(isType),
    cure: ranked[0]?.cure ?? 'import-directly',
    reason: ranked.map(({ reason }) => reason).join(' '),
    steps: remedies.flatMap(({ steps = [], redirected = [], lastSteps = [] }) => [
      ...steps,
      ...rewriteSteps(plan, redirected),
      ...lastSteps,
    ]),
    imports: [...statements].map(([{ line, specifier }, file]) => ({ file, line, specifier })),
    ...(moves.length > 0 && { moves }),
    ...(rewrites.length > 0 && { rewrites }),
  };
}

const surveys = new WeakMap<Codebase, Survey>();

/** Indexes a repository once for all of its tangles. */
function surveyOf(codebase: Codebase, memberOf: MemberOf): Survey {
  const known = surveys.get(codebase);
  if (known?.memberOf === memberOf) return known;
  const [filesOf, paths] = [new Map<string, string[]>(), new Set<string>()];
  for (const { path } of codebase.files) {
    const member = memberOf(path);
    if (member !== undefined) append(filesOf, member, path);
    for (let at = path.toLowerCase(); !paths.has(at); at = posix.dirname(at)) paths.add(at);
  }
  const survey: Survey = {
    symbols: known?.symbols ?? new Symbols(codebase),
    memberOf,
    filesOf,
    paths,
    made: new Map(),
  };
  surveys.set(codebase, survey);
  return survey;
}
