import { labelOf, type Need } from './needs.js';
import type { Plan, Remedy } from './plan.js';
import { usersOf } from './stand-ins.js';
import { agreeing, listed } from './words.js';

/** The cure for a class that names its subclasses only after `instanceof`: each answers for itself. */
export function askTheSubclass({ symbols }: Plan, needs: readonly Need[]): Remedy | undefined {
  const base = needs[0]?.uses[0]?.by;
  const isAskedAfter = ({ uses, passedOn, route: { declaration } }: Need) =>
    passedOn.length === 0 &&
    uses.every(({ role, by }) => role === 'instanceof' && by === base) &&
    declaration?.uses.some(
      (use) => use.role === 'extends' && symbols.follow(declaration.file, use).declaration === base,
    );
  if (!base || !needs.every(isAskedAfter)) return undefined;
  const [labels, users] = [needs.map(labelOf), usersOf(needs)];
  return {
    cure: 'callback',
    reason: `${listed(users, 4)} only ${agreeing(users, 'asks', 'ask')} whether something is an instance of ${listed(labels)}. A subclass can answer that itself.`,
    steps: [
      ...labels.map(
        (label) =>
          `Give ${base.name} a method is${label}() that returns false, and override it in ${label} to return true.`,
      ),
      `Call that in place of instanceof in ${listed(users, 4)}, and remove the import. Test first with "instanceof ${base.name}" where the value may be anything.`,
    ],
  };
}
