import { describeWayBack } from './barrels.js';
import { isType, labelOf, type Need } from './needs.js';
import type { Arrow } from './order.js';
import { isAmbient, type Declaration } from './outline.js';
import type { Plan, Remedy } from './plan.js';
import { agreeing, listed, namesOf } from './words.js';

const FEW = 4;

/** The members that are touched of whatever has the name as its type. */
export function touchedOf({ uses }: Need): string[] {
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
export function signatureOf(
  plan: Plan,
  declaration: Declaration | undefined,
  key: string,
  depth = 0,
): string | undefined {
  const written = declaration?.members.get(key);
  if (!declaration || written !== undefined || depth > 8) return written;
  const use = declaration.uses.find(
    ({ name, role }) => name === declaration.inherits || role === 'extends',
  );
  return signatureOf(
    plan,
    use && plan.symbols.follow(declaration.file, use).declaration,
    key,
    depth + 1,
  );
}

/** Writes an interface. */
export function interfaceOf(name: string, lines: readonly string[]): string {
  return `interface ${name} {\n${[...new Set(lines)]
    .sort()
    .map((line) => `  ${line};\n`)
    .join('')}}`;
}

/** Asks for the types that an interface could not copy. */
export function unknownSteps(lines: readonly string[]): string[] {
  return lines.some((line) => /: (Promise<)?unknown>?$/.test(line))
    ? ['Where the source leaves a type to be inferred, write it in place of unknown.']
    : [];
}

/** The declarations, or the members of classes, that use the names. */
export function usersOf(needs: readonly Need[]): string[] {
  return needs.flatMap(({ uses, file }) =>
    uses.length === 0
      ? [file]
      : uses.map(
          ({ by, part }) =>
            namesOf([by]).join('') + (part ? `.${part.replace('static ', '')}` : ''),
        ),
  );
}

/** The cures for names that are used only as types, and cannot move down for the reason that `why` gives. */
export function standIns(
  plan: Plan,
  arrow: Arrow,
  needs: readonly Need[],
  why: (needs: readonly Need[]) => string,
): Remedy[] {
  const { from } = arrow;
  const touched = new Set(needs.filter((need) => touchedOf(need).length > 0).map(labelOf));
  const rest = needs.filter((need) => !touched.has(labelOf(need)));
  const isHanded = ({ uses }: Need) =>
    uses.length > 0 && uses.every(({ part, holder }) => part === 'constructor' && holder);
  const [handed, named] = [rest.filter(isHanded), rest.filter((need) => !isHanded(need))];
  const same = (label: string) => needs.filter((need) => labelOf(need) === label);
  return [
    ...[...touched].map((label) => narrowed(plan, from, same(label), why(same(label)))),
    ...(handed.length > 0 ? [injected(handed, why(handed), describeWayBack(plan, arrow))] : []),
    ...(named.length > 0 ? [knotted(from, named, why(named))] : []),
  ];
}

function narrowed(plan: Plan, from: string, needs: readonly Need[], why: string): Remedy {
  const [label, touched] = [listed(needs.map(labelOf)), needs.flatMap(touchedOf).sort()];
  const declaration = needs[0]?.route.declaration;
  const name = `${label.replace(/\W/g, '')}Port`;
  const self = new RegExp(`(?<![\\w$])${label.replace(/\W/g, '\\$&')}(?![\\w$])`, 'g');
  const lines = touched.map(
    (key) => key + (signatureOf(plan, declaration, key)?.replace(self, name) || ': unknown'),
  );
  const escapes = needs.some(({ uses }) => uses.some(({ holder }) => !holder || holder.escapes));
  return {
    cure: 'callback',
    reason: `${from} uses ${label} only as a type, and touches only ${listed(touched)} of it.${why && ` It cannot move down: ${why}.`}`,
    steps: [
      `In ${needs[0]?.file}, declare:\n${interfaceOf(name + (declaration?.generics ?? ''), lines)}`,
      ...unknownSteps(lines),
      `Write ${name} for ${label} in ${listed(usersOf(needs), 4)}. Whoever supplies the ${label} today still does, since it fits as it is.`,
      ...(escapes
        ? [
            'The value is also stored or handed on. Add what its receivers touch, or make its type a type parameter.',
          ]
        : []),
      ...(needs.every(isType)
        ? []
        : ['If a decorator injects it by its class, inject it by a token instead.']),
    ],
  };
}

function injected(needs: readonly Need[], why: string, back: string | undefined): Remedy {
  const labels = needs.map(labelOf);
  const owners = namesOf(needs.flatMap(({ uses }) => uses.map(({ by }) => by)));
  const files = needs.map(({ file }) => file);
  const hidden = files.every(isAmbient)
    ? ' A declaration file does not show which those are, so look in its source.'
    : '';
  return {
    cure: 'callback',
    reason: `${listed(owners)} ${agreeing(owners, 'is', 'are')} handed ${listed(labels)} by the constructor, and ${agreeing(labels, 'that', 'those')} cannot move down: ${why}.${back ? ` If this arrow runs the right way, cut the way back instead: ${back}.` : ''}`,
    steps: [
      `In ${listed(files)}, declare an interface for ${agreeing(labels, '', 'each of ')}${listed(labels)}, with only the members that are used there.${hidden}`,
      'Take the interface in the constructor. Whoever calls it supplies the same object as today; a container needs a token for it.',
    ],
  };
}

function knotted(from: string, needs: readonly Need[], why: string): Remedy {
  const [labels, users] = [needs.map(labelOf), usersOf(needs)];
  return {
    cure: 'callback',
    reason: `${listed(users, 4)} only ${agreeing(users, 'names', 'name')} the ${agreeing(labels, 'type', 'types')} ${listed(labels)}, but ${why}. No small move parts these types.`,
    steps: [
      `If they are one model, keep them together and leave this arrow. A cycle of types alone does nothing at run time, and --no-types leaves it out.`,
      `If ${from} must stand alone, replace ${listed(labels)} in ${listed(needs.map(({ file }) => file))} by an id, a type parameter, or an interface of its own with only the members that are read through it.`,
    ],
  };
}
