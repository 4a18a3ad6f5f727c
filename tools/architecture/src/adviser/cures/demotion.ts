import { closureOf, type Closure } from './closure.js';
import { isType, labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import type { Declaration } from './outline.js';
import { newMember, settle, takeOut, tryArrows, type Plan, type Remedy } from './plan.js';
import { agreeing, listed, manifestSteps, moveSteps, namesOf } from './words.js';

/** Moves the declarations of some names, with all that they need, below both members. */
export function demote(
  plan: Plan,
  { from, to }: Arrow,
  closures: ReadonlyMap<Need, Closure>,
): Remedy | undefined {
  const { symbols, memberOf } = plan;
  const [needs, all] = [[...closures.keys()], [...closures.values()]];
  const gathered = new Set(all.flatMap(({ declarations }) => [...declarations]));
  const wanted = needs.flatMap(({ route }) => route.declaration ?? []);
  const [first] = needs;
  const [main] = wanted.toSorted((a, b) => b.lines - a.lines);
  if (!first || !main) return undefined;

  const usingFiles = (declarations: Iterable<Declaration>) =>
    [...declarations].flatMap((each) => [
      ...(symbols.usersIn(each.file, { name: each.name }).some((user) => !gathered.has(user))
        ? [each.file]
        : []),
      ...symbols
        .importersOf(each)
        .filter(({ file, statement, name }) => {
          const users = symbols.usersIn(file, { specifier: statement.specifier, name });
          return users.length === 0 || users.some((user) => !gathered.has(user));
        })
        .map(({ file }) => file),
    ]);
  // A file that lies below the tangle already only lacks an entry of its package.
  const isBelow = memberOf(main.file) === main.file && !plan.members.has(main.file);
  if (
    isBelow &&
    wanted.every(({ file }) => file === main.file) &&
    needs.every(({ file }) => symbols.packageOf(file) !== symbols.packageOf(main.file))
  ) {
    settle(plan, wanted, { member: main.file, fileFor: () => main.file });
    const reason = `${to} only passes on ${listed(needs.map(labelOf))}. ${main.file} does not lead back, but its package does not publish it.`;
    return { cure: 'import-directly', reason, redirected: needs };
  }
  const isRecursive = all.some((closure) => closure.isRecursive);
  // A declaration that needs no other, and that only one file uses, needs no place of its own.
  const isOnlyUser =
    gathered.size === wanted.length &&
    needs.every(({ passedOn, file }) => passedOn.length === 0 && file === first.file) &&
    usingFiles(gathered).every((file) => file === first.file) &&
    [...gathered].every(({ file }) => symbols.entryOf(file) === undefined);
  const fresh = newMember(plan, main, first.file, 'base');
  // A file that moves whole keeps its name, and a part of one joins its only user.
  const keepsFile = (file: string) =>
    fresh.kind !== 'file' &&
    [...symbols.outline(file).declarations.values()].every((each) => gathered.has(each));
  const beside = (file: string) => first.file.replace(/[^/]+$/, file.replace(/.*\//, ''));
  const own = {
    member: from,
    fileFor: ({ file }: Declaration) =>
      keepsFile(file) && !isRecursive && !symbols.has(beside(file)) ? beside(file) : first.file,
  };
  // Parts of one file stay together in a member that is named after that file.
  const sibling = [...symbols.outline(main.file).declarations.values()].find(
    (each) => plan.pinned.has(each) && plan.homes.has(each),
  );
  const known = fresh.kind !== 'file' && sibling && plan.homes.get(sibling);
  const shared = known &&
    fresh.member.startsWith(`${known.member}-`) && {
      member: known.member,
      fileFor: (each: Declaration) => known.member + fresh.fileFor(each).slice(fresh.member.length),
    };
  const suppliers = all.flatMap((closure) => [...closure.suppliers]);
  const places = isRecursive ? [own] : [shared || undefined, isOnlyUser ? own : undefined, fresh];
  const place = places.find((each) => {
    if (!each) return false;
    plan.members.add(each.member);
    const users = [first, ...gathered].map(({ file }) => [memberOf(file), each.member] as const);
    return tryArrows(plan, [
      ...users,
      ...suppliers.map((supplier) => [each.member, supplier] as const),
    ]);
  });
  if (!place) return undefined;
  const moved = [...gathered].filter(({ file }) => memberOf(file) !== place.member);
  settle(plan, moved, place);
  for (const each of [...gathered, ...all.flatMap(({ relied }) => [...relied])])
    plan.pinned.add(each);

  const names = needs.map(labelOf);
  const along = namesOf(moved.filter((each) => !wanted.includes(each)));
  const beyond =
    along.length > 0
      ? `With ${listed(along)}, ${agreeing(names, 'it needs', 'they need')}`
      : agreeing(names, 'It needs', 'They need');
  const kind = needs.every(isType) ? agreeing(names, 'the type ', 'the types ') : '';
  const users = needs
    .flatMap(({ uses }) => uses.map(({ by }) => by))
    .filter((by) => gathered.has(by));
  const reason = isRecursive
    ? `${listed([...names, ...namesOf(users)])} are mutually recursive types. No order of files can part them, so they belong together.`
    : `${from} takes ${kind}${listed(names)} from ${to}. ${beyond} nothing that leads back, ` +
      (place === own
        ? `and nothing else uses ${agreeing(names, 'it', 'them')}.`
        : 'and can stand below both.');
  const advised = new Set(needs.map(({ file }) => file));
  const others = moved.flatMap((each) =>
    usingFiles([each]).filter(
      (file) =>
        !advised.has(file) &&
        file !== plan.homes.get(each)?.file &&
        !plan.isCut(memberOf(file), memberOf(each.file)),
    ),
  );
  const published = moved
    .map(({ file }) => file)
    .filter((file) => symbols.entryOf(file) !== undefined);
  const imported = suppliers.length > 0 ? `, which will import ${listed(suppliers, 4)}` : '';
  return {
    cure: 'demotion',
    reason,
    steps: [
      ...(place === fresh && fresh.kind !== 'file'
        ? [`Make the ${fresh.kind} ${fresh.member}${imported}.`]
        : []),
      ...moveSteps(plan, moved),
      ...needs
        .filter(
          ({ name, route }) =>
            name === 'default' &&
            route.declaration &&
            plan.homes.get(route.declaration)?.file === first.file,
        )
        .map((need) => `Declare it there as ${labelOf(need)}, and not as the default export.`),
    ],
    moved,
    redirected: needs,
    lastSteps: [
      ...(others.length > 0
        ? [`Import what moved from its new place in ${listed(others.sort())} too.`]
        : []),
      ...(place === fresh
        ? manifestSteps(
            fresh,
            [
              from,
              ...moved.map(({ file }) => memberOf(file) ?? to),
              ...others.map((file) => memberOf(file) ?? to),
            ],
            { from, to },
          )
        : []),
      ...(published.length > 0
        ? [`Re-export it from ${listed(published)}, which publishes it.`]
        : []),
    ],
  };
}

const PARTS_AT_MOST = 4;

/** Moves a class down without the few members that lead back, such as a base class's factory of subclasses. */
export function demoteInPart(plan: Plan, arrow: Arrow, need: Need): Remedy | undefined {
  const without = new Set<string>();
  let closure = closureOf(plan, arrow.from, need, { isLastResort: true, without });
  while ('kind' in closure) {
    const { part } = closure;
    if (part === undefined || part === 'constructor' || without.size === PARTS_AT_MOST)
      return undefined;
    closure = closureOf(plan, arrow.from, need, { isLastResort: true, without: without.add(part) });
  }
  const remedy = demote(plan, arrow, new Map([[need, closure]]));
  if (!remedy || without.size === 0) return remedy;
  const { declaration } = need.route;
  if (declaration) for (const part of without) takeOut(plan, declaration, part, declaration.file);
  const label = labelOf(need);
  const parts = [...without].map((part) => `${label}.${part.replace('static ', '')}`);
  const partings = [...without].map((part, index) =>
    part.startsWith('static ')
      ? `Turn ${parts[index]} into a function that stays in ${need.route.declaration?.file}.`
      : `Take ${parts[index]} out of the class: make it a function of the ${label} that stays in ${need.route.declaration?.file}, or leave it abstract for a subclass to supply.`,
  );
  return {
    ...remedy,
    reason: `${arrow.from} needs ${label} as it loads, so no callback can stand in for it. Only ${listed(parts)} ${agreeing(parts, 'leads', 'lead')} back, and the rest of the class can stand below both.`,
    steps: [
      ...partings,
      `Change the callers of ${listed(parts)} to match.`,
      ...(remedy.steps ?? []),
    ],
  };
}
