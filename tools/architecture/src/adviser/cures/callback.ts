import { describeWayBack } from './barrels.js';
import { describeObstacle, type Obstacle } from './closure.js';
import { labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import type { Plan, Remedy } from './plan.js';
import {
  interfaceOf,
  signatureOf,
  standIns,
  touchedOf,
  unknownSteps,
  usersOf,
} from './stand-ins.js';
import { agreeing, listed, namesOf } from './words.js';

/** More members, users or callers than this make an interface a burden. */
const FEW = 4;

/** Declares what the lower member needs as an interface of its own, which the higher one fills. */
export function callBack(
  plan: Plan,
  arrow: Arrow,
  obstacles: ReadonlyMap<Need, Obstacle | undefined>,
): Remedy[] {
  const why = (needs: readonly Need[]) => {
    const reasons = needs.flatMap((need) => {
      const obstacle = obstacles.get(need);
      return obstacle ? [describeObstacle(obstacle, labelOf(need), arrow.from)] : [];
    });
    return reasons.sort((a, b) => a.length - b.length)[0] ?? '';
  };
  const needs = [...obstacles.keys()];
  const isNamed = ({ uses }: Need) => uses.every(({ role }) => role.startsWith('type'));
  const values = needs.filter((need) => !isNamed(need));
  return [
    ...(values.length > 0 ? [forValues(plan, arrow, values, why(values))] : []),
    ...standIns(plan, arrow, needs.filter(isNamed), why),
  ];
}

function forValues(plan: Plan, arrow: Arrow, needs: readonly Need[], why: string): Remedy {
  const { symbols, memberOf } = plan;
  const [names, users] = [needs.map(labelOf), usersOf(needs)];
  const owners = [...new Set(needs.flatMap(({ uses }) => uses.map(({ by }) => by)))];
  const source = needs[0]?.route.hops.at(-1)?.file ?? arrow.to;
  const stem = source.replace(/(\/src)?(\/index)?(\.d)?\.\w+$/, '').replace(/.*\//, '');
  const name = `${stem.replace(/(?:^|[^a-z\d]+)(.)/gi, (_, letter: string) => letter.toUpperCase())}Port`;
  const callers = owners
    .flatMap((each) => symbols.onward(symbols.importersOf(each)))
    .filter(
      (taking) => symbols.passedOn(taking).length === 0 && memberOf(taking.file) !== arrow.from,
    )
    .map(({ file }) => file)
    .sort();
  const verb = needs.every(({ uses }) => uses.some(({ role }) => role === 'call')) ? 'call' : 'use';
  const isLazy = needs.every(({ statement }) => statement.form === 'dynamic');
  const lines = needs.flatMap((need) => linesFor(plan, need));
  const words = new Set(lines.flatMap((line) => line.split(/[^\w$]+/).slice(1)));
  const leaked = needs.flatMap(({ route }) => {
    const declared = route.declaration
      ? symbols.outline(route.declaration.file).declarations.values()
      : [];
    return namesOf(
      [...declared].filter(
        (each) => words.has(each.name) && /type|class/.test(each.kind) && !plan.homes.has(each),
      ),
    );
  });
  const way = owners.every(({ kind }) => kind === 'class')
    ? 'a constructor argument'
    : 'a parameter';
  const isMany =
    new Set(callers).size > FEW ||
    owners.some(({ kind }) => kind === 'statement' || kind === 'constant');
  // What the lower file makes as it loads is there before anyone could hand it an argument.
  const isMadeBelow = owners.some(
    ({ file, name, kind }) =>
      kind === 'class' &&
      symbols
        .usersIn(file, { name })
        .some((user) => user.kind === 'constant' && user.inherits === name),
  );
  const isSet = isMany || isMadeBelow;
  const back = (isMany || owners.length > FEW) && describeWayBack(plan, arrow);
  const passed = callers.length > 0 ? ` It is passed in from ${listed(callers, 4)}.` : '';
  return {
    cure: 'callback',
    reason:
      `${listed(users, 4)} ${verb}${agreeing(users, 's', '')} ${listed(names)}, which cannot move down: ${why}.` +
      (isLazy ? ' Loading it late hides the cycle at start-up, and leaves the dependency.' : '') +
      (back
        ? ` So many users make a callback costly. If this arrow runs the right way, keep it and cut the way back instead: ${back}.`
        : ''),
    steps: [
      `In ${needs[0]?.file}, declare what is needed:\n${interfaceOf(name, lines)}`,
      ...unknownSteps(lines),
      ...(leaked.length > 0
        ? [
            `Do not import the type ${listed(leaked)} for it. Write a base class, or a type that ${arrow.from} declares.`,
          ]
        : []),
      isSet
        ? `Keep one ${name} there, with a function to set it, and use that in ${listed(users, 4)} in place of the import.`
        : `Let ${listed(namesOf(owners), 4)} take the ${name} as ${way}, and use that in place of the import.`,
      `Let ${memberOf(source) ?? arrow.to} supply it, with ${listed(names)}.${isSet ? " The program's entry sets it before first use." : passed}`,
    ],
  };
}

/** The members that an interface needs in order to stand for the name. */
function linesFor(plan: Plan, need: Need): string[] {
  const { declaration } = need.route;
  const label = need.name === '*' ? 'module' : labelOf(need);
  const line = (name: string, signature: string | undefined, isCalled: boolean) =>
    name + (signature || (isCalled ? '(...args: unknown[]): unknown' : ': unknown'));
  const direct = need.uses.flatMap(({ role, member }) => {
    if (role === 'type' || role === 'typeof') return [];
    if (role === 'instanceof') return [`is${label}(value: unknown): boolean`];
    if (role === 'new')
      return [
        `create${label}${declaration?.generics ?? ''}${signatureOf(plan, declaration, 'constructor') ?? '()'}: ${label}`,
      ];
    if (member === undefined || declaration?.kind === 'function')
      return [line(label, declaration?.signature, role === 'call')];
    const signature = signatureOf(
      plan,
      declaration,
      declaration?.kind === 'class' ? `static ${member}` : member,
    );
    // A member that the source does not declare belongs to a built-in, so the value is handed over whole.
    if (signature === undefined && declaration?.signature)
      return [line(label, declaration.signature, false)];
    return [line(member, signature, role === 'call')];
  });
  return [
    ...direct,
    ...touchedOf(need).map((name) => line(name, signatureOf(plan, declaration, name), false)),
  ];
}
