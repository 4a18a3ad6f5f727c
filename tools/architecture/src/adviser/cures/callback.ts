import { describeObstacle, type Obstacle } from './closure.js';
import { isType, labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import type { Declaration } from './outline.js';
import { isAmbient, type Plan, type Remedy } from './plan.js';
import { agreeing, listed, namesOf } from './words.js';

const FEW = 4;

/** The members that are touched of whatever has the name as its type. */
function touchedOf({ uses }: Need): string[] {
  return [...new Set(uses.flatMap(({ holder }) => [...(holder?.touched ?? [])]))].sort();
}

/** Whether a class is only the type of things of which a few members are touched. */
export function isNarrow(need: Need): boolean {
  const { uses, route, passedOn } = need;
  const { length } = touchedOf(need);
  const isKept = uses.every(({ role, holder }) => role === 'type' && holder && !holder.escapes);
  return (
    route.declaration?.kind === 'class' &&
    passedOn.length === 0 &&
    isKept &&
    length > 0 &&
    length <= FEW
  );
}

/** The signature of a member, from the declaration or from what it inherits. */
function memberOf(
  plan: Plan,
  declaration: Declaration | undefined,
  key: string,
  depth = 0,
): string | undefined {
  const written = declaration?.members.get(key);
  if (!declaration || written !== undefined || depth > 8) return written;
  const parents = declaration.uses.filter(
    ({ name, role }) => name === declaration.inherits || role === 'extends',
  );
  const parent = parents[0] && plan.symbols.follow(declaration.file, parents[0]).declaration;
  return memberOf(plan, parent, key, depth + 1);
}

/** The members that an interface needs in order to stand for the name. */
function linesFor(plan: Plan, need: Need): string[] {
  const { declaration } = need.route;
  const label = need.name === '*' ? 'module' : labelOf(need);
  const line = (name: string, signature: string | undefined, isCalled: boolean) =>
    `${name}${signature || (isCalled ? '(...args: unknown[])' : ': unknown')};`;
  const direct = need.uses.flatMap(({ role, member }) => {
    const isClass = declaration?.kind === 'class';
    if (role === 'type' || role === 'typeof') return [];
    if (role === 'instanceof') return [`is${label}(value: unknown): boolean;`];
    if (role === 'new')
      return [`create${label}${memberOf(plan, declaration, 'constructor') ?? '()'}: ${label};`];
    if (member === undefined || declaration?.kind === 'function')
      return [line(label, declaration?.signature, role === 'call')];
    const signature = memberOf(plan, declaration, isClass ? `static ${member}` : member);
    // A member that the source does not declare belongs to a built-in, so the value is handed over whole.
    if (signature === undefined && declaration?.signature)
      return [line(label, declaration.signature, false)];
    return [line(member, signature, role === 'call')];
  });
  return [
    ...direct,
    ...touchedOf(need).map((name) => line(name, memberOf(plan, declaration, name), false)),
  ];
}

function declared(name: string, lines: readonly string[]): string {
  return `interface ${name} {\n${[...new Set(lines)]
    .sort()
    .map((line) => `  ${line}\n`)
    .join('')}}`;
}

function usersOf(needs: readonly Need[]): string[] {
  return needs.flatMap(({ uses, file }) =>
    uses.length === 0
      ? [file]
      : uses.map(
          ({ by, part }) =>
            namesOf([by]).join('') + (part ? `.${part.replace('static ', '')}` : ''),
        ),
  );
}

/** Declares what the lower member needs as an interface of its own, which the higher one fills. */
export function callBack(
  plan: Plan,
  { from, to }: Arrow,
  obstacles: ReadonlyMap<Need, Obstacle | undefined>,
): Remedy[] {
  const why = (needs: readonly Need[]) => {
    const [first] = needs.flatMap((need) => {
      const obstacle = obstacles.get(need);
      return obstacle ? [describeObstacle(obstacle, labelOf(need), from)] : [];
    });
    return first;
  };
  const needs = [...obstacles.keys()];
  const isNamed = ({ uses }: Need) => uses.every(({ role }) => role.startsWith('type'));
  const values = needs.filter((need) => !isNamed(need));
  const types = new Map<string, Need[]>();
  for (const need of needs.filter(isNamed))
    types.set(labelOf(need), [...(types.get(labelOf(need)) ?? []), need]);
  const remedies = [...types].map(([label, same]) => forType(plan, from, label, same, why(same)));
  const [first] = values;
  if (!first) return remedies;

  const [names, users] = [values.map(labelOf), usersOf(values)];
  const owner = values.flatMap(({ uses }) => uses.map(({ by }) => by));
  const stem = (first.route.declaration?.file ?? to)
    .replace(/(\/index)?(\.d)?\.\w+$/, '')
    .replace(/.*\//, '');
  const name = `${stem.replace(/(?:^|[^a-z\d]+)(.)/gi, (_, letter: string) => letter.toUpperCase())}Port`;
  const suppliers = owner.flatMap((each) =>
    plan.symbols
      .onward(plan.symbols.importersOf(each))
      .filter((taking) => plan.symbols.passedOn(taking).length === 0)
      .map(({ file }) => file),
  );
  const above = suppliers.filter((file) => plan.memberOf(file) !== from).sort();
  const verb = values.some(({ uses }) => uses.some(({ role }) => role === 'call')) ? 'call' : 'use';
  const isLazy = values.every(({ statement }) => statement.form === 'dynamic');
  const lines = values.flatMap((need) => linesFor(plan, need));
  const classes = values.filter(({ route }) => route.declaration?.kind === 'class').map(labelOf);
  const leaked = classes.filter((each) =>
    lines.some((line) => new RegExp(`[ <]${each.replaceAll('$', '\\$')}\\b`).test(line)),
  );
  const way = owner.every(({ kind }) => kind === 'class') ? 'constructor argument' : 'parameter';
  const callers = above.length > 0 ? ` It is passed in from ${listed(above, 4)}.` : '';
  const isMany = new Set(above).size > FEW || owner.some(({ kind }) => kind === 'statement');
  return [
    {
      cure: 'callback',
      reason:
        `${listed(users, 4)} ${verb}${agreeing(users, 's', '')} ${listed(names)}, which cannot move down: ${why(values)}.` +
        (isLazy ? ' Loading it late hides the cycle at start-up, and leaves the dependency.' : ''),
      steps: [
        `In ${first.file}, declare what is needed:\n${declared(name, lines)}`,
        ...(leaked.length > 0
          ? [
              `In place of the type ${listed(leaked)}, write its base class or an interface of ${from}.`,
            ]
          : []),
        isMany
          ? `Keep one ${name} there, with a function to set it, and use that in ${listed(users, 4)} in place of the import. Too many callers would have to pass it as a ${way}.`
          : `Give ${listed(namesOf(owner), 4)} a ${name} as a ${way}, and use that in place of the import.`,
        `Let ${plan.memberOf(first.route.declaration?.file ?? '') ?? to} supply it, with ${listed(names)}.${isMany ? " The program's entry sets it before first use." : callers}`,
      ],
    },
    ...remedies,
  ];
}

/** The cure for a name that is only used as a type. */
function forType(
  plan: Plan,
  from: string,
  label: string,
  needs: readonly Need[],
  why: string | undefined,
): Remedy {
  const users = usersOf(needs);
  const files = listed(needs.map(({ file }) => file));
  const touched = needs.flatMap(touchedOf);
  const name = `${label.replace(/\W/g, '')}Like`;
  const uses = needs.flatMap((need) => need.uses);
  if (touched.length > 0) {
    const escapes = uses.some(({ holder }) => !holder || holder.escapes);
    const isInjected = !needs.every(isType);
    return {
      cure: 'callback',
      reason: `${from} uses ${label} only as a type, and touches only ${listed(touched)} of it.${why ? ` It cannot move down: ${why}.` : ''}`,
      steps: [
        `In ${needs[0]?.file}, declare:\n${declared(
          name,
          needs.flatMap((need) => linesFor(plan, need)),
        )}`,
        `Write ${name} for ${label} in ${listed(users, 4)}. Whoever supplies a ${label} today still can, since it fits as it is.`,
        ...(escapes
          ? [
              'The value is also handed on. Add what its receivers touch, or make its type a type parameter.',
            ]
          : []),
        ...(isInjected
          ? ['If a decorator injects it by its class, inject it by a token instead.']
          : []),
      ],
    };
  }
  const isHidden = needs.every(({ file }) => isAmbient(file));
  const isInjected = uses.length > 0 && uses.every(({ part }) => part === 'constructor');
  const source = isHidden
    ? ' A declaration file does not show which those are, so look in its source.'
    : '';
  if (isInjected)
    return {
      cure: 'callback',
      reason: `${listed(namesOf(uses.map(({ by }) => by)))} is handed a ${label} when it is made, and ${label} cannot move down: ${why}.`,
      steps: [
        `In ${files}, declare an interface ${name} with only the members of ${label} that are used there.${source}`,
        `Take a ${name} in the constructor. Whoever makes it still supplies the ${label}, which fits as it is.`,
      ],
    };
  return {
    cure: 'callback',
    reason: `${listed(users, 4)} only ${agreeing(users, 'names', 'name')} the type ${label}, but ${why}. No small move parts types that refer to each other.`,
    steps: [
      `If ${from} should stand alone, replace ${label} in ${files} by a type parameter, an id, or an interface ${name} with only the members that are read through it. A ${label} fits that as it is.`,
      'If they are one model, keep them together and leave this arrow: a cycle of types alone does nothing at run time.',
    ],
  };
}
