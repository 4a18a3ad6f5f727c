import { labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import {
  newMember,
  settle,
  supplierOf,
  takeOut,
  tryArrows,
  type Plan,
  type Remedy,
} from './plan.js';
import { agreeing, listed } from './words.js';

/** Takes out of a class the static members that alone use the names, such as a factory of its subclasses. */
export function escalateStatics(
  plan: Plan,
  { from, to }: Arrow,
  needs: readonly Need[],
): Remedy | undefined {
  const { symbols, memberOf } = plan;
  const uses = needs.flatMap((need) => need.uses);
  if (needs.some((need) => need.uses.length === 0 || need.passedOn.length > 0)) return undefined;
  if (!uses.every(({ part }) => part?.startsWith('static ') && part !== 'static initialiser'))
    return undefined;
  const callers: string[] = [];
  for (const { by, part } of uses) {
    const calls = (file: string, name: string, specifier?: string) =>
      symbols
        .usersIn(file, { name, ...(specifier && { specifier }) })
        .some((user) =>
          user.uses.some(
            (use) =>
              use.name === name &&
              `static ${use.member}` === part &&
              !(user === by && use.part === part),
          ),
        );
    if (calls(by.file, by.name)) return undefined;
    for (const { file, name, statement } of symbols.onward(symbols.importersOf(by)))
      if (calls(file, name, statement.specifier)) callers.push(file);
  }
  const [main, target] = [uses[0], needs[0]?.route.hops.at(-1)?.file];
  if (!main || target === undefined || callers.some((file) => memberOf(file) === from))
    return undefined;
  const name = `${main.part?.replace('static ', '')}${main.by.name}`;
  const place = newMember(plan, { ...main.by, name }, target, 'factory');
  const parts = new Set(uses.map(({ part }) => part));
  const suppliers = [...new Set(uses.map(({ by }) => by))].flatMap(({ file, uses: all }) =>
    all
      .filter(({ part }) => parts.has(part))
      .map((use) => supplierOf(plan, symbols.follow(file, use), file)),
  );
  plan.members.add(place.member);
  const arrows = [
    ...[from, ...suppliers].map((supplier) => [place.member, supplier] as const),
    ...callers.map((file) => [memberOf(file), place.member] as const),
  ];
  if (!tryArrows(plan, arrows)) return undefined;
  settle(plan, [], place);
  for (const { by, part = '' } of uses) takeOut(plan, by, part, place.fileFor(main.by));
  const members = uses.map(({ by, part }) => `${by.name}.${part?.replace('static ', '')}`);
  const them = agreeing(members, 'it', 'them');
  return {
    cure: 'escalation',
    reason: `In ${from}, only the static ${listed(members)} ${agreeing(members, 'uses', 'use')} ${listed(needs.map(labelOf))}. Nothing there or in ${to} calls ${them}.`,
    steps: [
      `Take ${listed(members)} out of the class, and export ${them} from ${place.fileFor(main.by)}, which may import both.`,
      ...(callers.length > 0 ? [`Call ${them} from there in ${listed(callers.sort())}.`] : []),
    ],
  };
}
