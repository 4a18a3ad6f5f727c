import { labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import type { Declaration } from './outline.js';
import {
  isTest,
  newMember,
  settle,
  supplierOf,
  tryArrows,
  type Plan,
  type Remedy,
} from './plan.js';
import type { Taking } from './symbols.js';
import { agreeing, listed, manifestSteps, moveSteps, namesOf, placesOf } from './words.js';

/** More than this would drain the lower member. */
const RISING_AT_MOST = 8;

/**
 * Moves the declarations that use the names, and their own users in that member, above both.
 * With `intoTarget` they may join the higher member, even if that is what uses them.
 */
export function escalate(
  plan: Plan,
  { from, to }: Arrow,
  needs: readonly Need[],
  intoTarget = false,
): Remedy | undefined {
  const { symbols, memberOf } = plan;
  if (needs.some(({ uses, passedOn }) => uses.length === 0 || passedOn.length > 0))
    return undefined;
  const direct = needs
    .flatMap(({ uses }) => uses.map(({ by }) => by))
    .filter((by) => !plan.homes.has(by));
  const rising = new Set(direct);
  const takings: Taking[] = [];
  for (const declaration of rising) {
    if (
      rising.size > RISING_AT_MOST * (declaration.kind === 'type' ? 2 : 1) ||
      plan.pinned.has(declaration) ||
      plan.homes.has(declaration)
    )
      return undefined;
    for (const user of symbols.usersIn(declaration.file, { name: declaration.name }))
      rising.add(user);
    for (const taking of symbols.onward(symbols.importersOf(declaration))) {
      const { file, statement, name } = taking;
      const member = memberOf(file) ?? '';
      if (
        member !== from &&
        !intoTarget &&
        plan.members.has(member) &&
        plan.order.reaches(to, member)
      )
        return undefined;
      takings.push(taking);
      if (member === from && !isTest(file))
        for (const user of symbols.usersIn(file, { specifier: statement.specifier, name }))
          rising.add(user);
    }
  }
  if (
    intoTarget &&
    direct.every(({ kind }) => kind === 'type') &&
    [...rising].some(({ kind }) => kind !== 'type')
  )
    return undefined;
  const [main] = direct;
  const routes = [...rising].flatMap(({ file, uses }) =>
    uses.map((use) => ({ file, use, route: symbols.follow(file, use) })),
  );
  const relied = routes.filter(({ route }) => !route.declaration || !rising.has(route.declaration));
  // An imported variable cannot be assigned to, and the lower member must keep a purpose.
  const assigns = relied.some(
    ({ use, route }) => use.role === 'change' && route.declaration?.kind === 'variable',
  );
  const keepsSome = (plan.filesOf.get(from) ?? []).some(
    (file) =>
      !isTest(file) &&
      [...symbols.outline(file).declarations.values()].some(
        (each) => !rising.has(each) && !plan.homes.has(each),
      ),
  );
  const target = needs[0]?.route.hops.at(-1)?.file;
  if (!main || target === undefined || assigns || !keepsSome) return undefined;

  const fresh = newMember(plan, main, target, 'flow');
  const beside = ({ file }: Declaration) => target.replace(/[^/]+$/, file.replace(/.*\//, ''));
  const joined = {
    member: memberOf(target) ?? to,
    fileFor: fresh.kind === 'file' ? () => target : beside,
  };
  const place = intoTarget ? joined : fresh;
  const users = takings.filter(({ file }) => memberOf(file) !== from);
  plan.members.add(place.member);
  const arrows = [
    ...relied.map(
      ({ file, route }) =>
        [place.member, route.outside ? undefined : supplierOf(plan, route, file)] as const,
    ),
    ...users.map(({ file }) => [memberOf(file), place.member] as const),
  ];
  if (!tryArrows(plan, arrows)) return undefined;
  const moved = [...rising];
  settle(plan, moved, place);
  for (const { route } of relied) if (route.declaration) plan.pinned.add(route.declaration);

  const [names, them] = [namesOf(direct), agreeing(namesOf(moved), 'it', 'them')];
  const callers = namesOf(moved.filter((each) => !direct.includes(each)));
  const hidden = relied.flatMap(({ route: { declaration: each, hops } }) =>
    each && hops.length === 0 && !plan.homes.has(each) && !isExported(plan, each)
      ? [each.name]
      : [],
  );
  const inside = takings.filter(({ file }) => memberOf(file) === from);
  const barrels = inside
    .filter((each) => symbols.passedOn(each).length > 0)
    .map(({ file }) => file);
  const entries = [
    ...barrels,
    ...moved.filter((each) => isExported(plan, each)).map(({ file }) => file),
  ];
  const tests = inside.map(({ file }) => file).filter(isTest);
  const importers = users
    .map(({ file }) => file)
    .filter((file) => file !== place.fileFor(main))
    .sort();
  const published = entries.some((file) => symbols.entryOf(file) !== undefined);
  return {
    cure: 'escalation',
    reason:
      `In ${from}, only ${listed(names)} ${agreeing(names, 'uses', 'use')} ${listed(needs.map(labelOf))}. ` +
      `Nothing else there needs ${agreeing(names, 'it', 'them')}${callers.length > 0 ? ` but ${listed(callers)}` : ''}, so ${agreeing(namesOf(moved), 'it', 'they')} can ${intoTarget ? `join ${place.member}` : 'stand above both'}.`,
    moved,
    removed: needs,
    steps: [
      ...(intoTarget || fresh.kind === 'file'
        ? []
        : [`Make the ${fresh.kind} ${fresh.member}, which may import both.`]),
      ...moveSteps(plan, moved),
      ...(hidden.length > 0
        ? [`Export ${listed(hidden)} for ${them}, or take along what nothing else uses.`]
        : []),
      ...(barrels.length > 0 ? [`Stop re-exporting ${them} from ${listed(barrels)}.`] : []),
      ...(published
        ? [`Tell the package's users, since it no longer publishes ${them} there.`]
        : []),
      ...(tests.length > 0 ? [`Move the tests of ${them} in ${listed(tests)} along.`] : []),
      ...(importers.length > 0
        ? [`Import ${them} from the new place in ${listed(importers)}.`]
        : []),
      ...(intoTarget
        ? []
        : manifestSteps(
            fresh,
            importers.flatMap((file) => memberOf(file) ?? []),
            { from, to },
          )),
      ...(moved.some(({ kind }) => kind === 'statement')
        ? ["Import the new file from the program's entry, so that its statements still run."]
        : []),
    ],
  };
}

function isExported({ symbols }: Plan, { file, name }: Declaration): boolean {
  return [...symbols.outline(file).exports.values()].some(
    (each) => !each.specifier && each.name === name,
  );
}

/** The cure for imports that serve no declaration: tests, effects and augmentations. */
export function escalateStatements({ from, to }: Arrow, needs: readonly Need[]): Remedy {
  const places = placesOf(needs);
  const remedy = (reason: string, step: string): Remedy => ({
    cure: 'escalation',
    reason,
    steps: [step],
  });
  if (needs.every(({ file }) => isTest(file) && file !== from))
    return remedy(
      `A test of ${from} that needs ${to} is a test of both.`,
      `Move ${listed(needs.map(({ file }) => file))} into ${to}, or above both.`,
    );
  if (needs.every(({ statement }) => /augmentation|reference|mock/.test(statement.form)))
    return remedy(
      `${from} takes no name from ${to}, but augments, mocks or refers to it.`,
      `Move the statement in ${places} to a file above both.`,
    );
  return remedy(
    `${from} takes no name from ${to}, and loads it only for its effects.`,
    `Move the import in ${places} to the program's entry, or to another file above both. Check that nothing relies on those effects before then.`,
  );
}
