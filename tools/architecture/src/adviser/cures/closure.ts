import type { Need } from './needs.js';
import { isAmbient, type Declaration } from './outline.js';
import { supplierOf, type Plan } from './plan.js';

/** Declarations that can move below a member together, and the members that they would still import. */
export interface Closure {
  readonly declarations: ReadonlySet<Declaration>;
  readonly suppliers: ReadonlySet<string>;
  readonly relied: ReadonlySet<Declaration>;
  /** Whether it holds a declaration that uses the name, so that the two need each other. */
  readonly isRecursive: boolean;
}

/** Why a declaration cannot move down. */
export interface Obstacle {
  readonly kind: 'leads-back' | 'state' | 'size' | 'hidden' | 'unknown';
  /** The declarations from the wanted one to the one in the way. */
  readonly chain: readonly Declaration[];
  /** The member of the wanted class at which the chain starts. */
  readonly part?: string;
  /** The member to which the chain leads. */
  readonly member?: string;
  /** Set if that member was taken to lead back, and not searched. */
  readonly isGuess?: boolean;
}

/** How far to go. */
export interface Reach {
  /** Allows a larger move, and types that need each other. */
  readonly isLastResort?: boolean;
  /** Members of the wanted class that stay behind. */
  readonly without?: ReadonlySet<string>;
}

/** A move that a reviewer can take in at once, the largest that is still advised, and how much may come from elsewhere. */
const [SMALL, LARGE, CARRIED] = [12, 40, 3];

/** Gathers all that must move with a name for it to stand below `from`. */
export function closureOf(
  plan: Plan,
  from: string,
  need: Need,
  reach: Reach = {},
): Closure | Obstacle {
  const root = need.route.declaration;
  if (!root) return { kind: 'unknown', chain: [] };
  const home = plan.homes.get(root);
  if (home) return { kind: 'leads-back', chain: [], member: home.member };
  const origin = plan.memberOf(root.file);
  const users = new Set(need.uses.map(({ by }) => by));
  const reached = new Map<Declaration, Omit<Obstacle, 'kind'>>([[root, { chain: [root] }]]);
  const [suppliers, relied] = [new Set<string>(), new Set<Declaration>()];
  let carried = 0;
  let tooLarge: Obstacle | undefined;
  for (const [declaration, way] of reached) {
    for (const use of declaration.uses) {
      if (declaration === root && use.part !== undefined && reach.without?.has(use.part)) continue;
      const route = plan.symbols.follow(declaration.file, use);
      const [needed, member] = [route.declaration, supplierOf(plan, route, declaration.file)];
      if (member === undefined || route.outside || (needed && reached.has(needed))) continue;
      // A class that works with other classes does more than its declaration file shows.
      if (
        isAmbient(declaration.file) &&
        declaration.kind === 'class' &&
        needed?.kind === 'class' &&
        use.part !== undefined
      )
        tooLarge ??= { kind: 'hidden', ...way };
      if (member !== origin && !(plan.members.has(member) && plan.order.reaches(member, from))) {
        suppliers.add(member);
        if (needed) relied.add(needed);
        continue;
      }
      const part = declaration === root ? use.part : way.part;
      const onward = {
        chain: needed ? [...way.chain, needed] : way.chain,
        member,
        isGuess: plan.order.isSpent,
        ...(part && { part }),
      };
      const isStuck = !needed || plan.homes.has(needed);
      if (
        isStuck ||
        (member === from && !isInert(needed)) ||
        (users.has(needed) && !(reach.isLastResort && way.chain.every(isInert)))
      )
        return { kind: 'leads-back', ...onward };
      if (member !== origin) carried += isInert(needed) ? 1 : CARRIED;
      if (carried > CARRIED * (reach.isLastResort ? 2 : 1))
        tooLarge ??= { kind: 'leads-back', ...onward };
      reached.set(needed, onward);
    }
    // The search goes on a little past the limit, since a way back to `from` is the better explanation.
    if (reached.size > (reach.isLastResort ? LARGE : SMALL))
      tooLarge ??= { kind: 'size', chain: [root] };
    if (reached.size > 4 * LARGE || (tooLarge && plan.order.isSpent)) break;
  }
  const declarations = new Set(reached.keys());
  for (const [declaration, way] of reached)
    if (isSharedState(plan, declaration, declarations, need)) return { kind: 'state', ...way };
  const isRecursive = [...users].some((user) => declarations.has(user));
  return tooLarge ?? { declarations, suppliers, relied, isRecursive };
}

/** Whether a declaration is a type or a plain constant, which has no behaviour to belong anywhere. */
function isInert({ kind, uses }: Declaration): boolean {
  return kind === 'type' || (kind === 'constant' && uses.length === 0);
}

/** Whether a declaration holds state that code which stays behind also works on. */
function isSharedState(
  { symbols }: Plan,
  state: Declaration,
  moving: ReadonlySet<Declaration>,
  need: Need,
): boolean {
  const { file, name, kind } = state;
  if (isAmbient(file) || (kind !== 'constant' && kind !== 'variable')) return false;
  const isWanted = state === need.route.declaration;
  const isInstance = state.uses.some((use) => {
    const made =
      use.role === 'new' && use.name === state.inherits
        ? symbols.follow(file, use).declaration
        : undefined;
    return made !== undefined && moving.has(made);
  });
  // A service's one instance is its state. A plain collection that both sides share can itself move down.
  if (isWanted && kind === 'constant')
    return isInstance && need.uses.some(({ role }) => role === 'call');
  const users = symbols.usersIn(file, { name });
  const isChanged = users.some(({ uses }) =>
    uses.some((use) => use.name === name && use.specifier === undefined && use.role === 'change'),
  );
  const isCollection =
    /^(Weak)?(Map|Set)$/.test(state.inherits ?? '') && symbols.importersOf(state).length > 0;
  if (!isChanged && !isCollection && !isInstance) return false;
  const elsewhere = symbols
    .importersOf(state)
    .filter((each) => each.file !== need.file)
    .flatMap((each) =>
      symbols.usersIn(each.file, { specifier: each.statement.specifier, name: each.name }),
    );
  return [...users, ...elsewhere].some((user) => !moving.has(user));
}

/** Says why a name cannot move down. */
export function describeObstacle(
  { kind, chain, part, member, isGuess }: Obstacle,
  label: string,
  from: string,
): string {
  const start = part === undefined ? label : `${label}.${part.replace('static ', '')}`;
  const way = chain.slice(1).map(({ name }) => name);
  const needs = way.length > 0 ? `${start} needs ${way.join(', which needs ')}` : start;
  if (kind === 'size') return `${label} would take more than ${SMALL} declarations along`;
  if (kind === 'hidden')
    return `${chain.at(-1)?.name} works with other classes, and a declaration file does not show all that it needs`;
  if (kind === 'unknown') return `${label} is no single declaration that could move`;
  if (kind === 'state')
    return `${needs}${way.length > 0 ? ', which' : ''} is state of ${chain.at(-1)?.file}`;
  const where =
    member === from
      ? `${from} itself`
      : `${member}, which ${isGuess ? 'may depend' : 'depends'} on ${from}`;
  return way.length > 0 ? `${needs} from ${where}` : `${start} needs ${where}`;
}
