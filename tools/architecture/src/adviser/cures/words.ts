import type { Arrow } from './order.js';
import type { Declaration } from './outline.js';
import type { NewMember, Plan } from './plan.js';
import { append, type Taking } from './symbols.js';

/** Lists things as a sentence would, each once, and sums up the end of a long list. */
export function listed(items: Iterable<string>, atMost = 8): string {
  const all = [...new Set(items)];
  const shown =
    all.length > atMost ? [...all.slice(0, atMost - 1), `${all.length - atMost + 1} more`] : all;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`
    : (shown[0] ?? '');
}

/** Chooses the word that agrees with a list. */
export function agreeing(items: Iterable<string>, one: string, several: string): string {
  return new Set(items).size === 1 ? one : several;
}

/** The names of declarations. */
export function namesOf(declarations: Iterable<Declaration>): string[] {
  return [...declarations].map(({ name, file }) =>
    name === 'default' ? `the default export of ${file}` : name,
  );
}

/** Says which declarations go to which file. It names a file that goes whole as a file. */
export function moveSteps({ symbols, homes }: Plan, moved: readonly Declaration[]): string[] {
  const byFile = new Map<string, Declaration[]>();
  for (const each of moved) append(byFile, each.file, each);
  return [...byFile].flatMap(([file, declarations]) => {
    const to = listed(declarations.map((each) => homes.get(each)?.file ?? ''));
    const { declarations: all, exports, stars, listed: inList } = symbols.outline(file);
    const passesOn = stars.length > 0 || [...exports.values()].some(({ specifier }) => specifier);
    const own = declarations.map(({ name }) => (name === 'default' ? 'the default export' : name));
    const names = listed(own, 30);
    if (declarations.length === all.size && !passesOn)
      return `Move all of ${file} (${names}) to ${to}.`;
    const stale = own.filter((name) => inList.has(name));
    return [
      `Move ${names} from ${file} to ${to}.`,
      ...(stale.length > 0
        ? [`Take ${listed(stale, 30)} out of the exports that ${file} lists.`]
        : []),
    ];
  });
}

/** The lines on which names are taken. */
export function placesOf(takings: readonly Taking[]): string {
  return listed(takings.map(({ file, statement }) => `${file}:${statement.line}`));
}

/** What a new package changes in the dependencies of others. */
export function manifestSteps(
  { kind, member }: NewMember,
  users: readonly string[],
  { from, to }: Arrow,
): string[] {
  if (kind !== 'package') return [];
  const added = users.length > 0 ? `, and add ${member} to those of ${listed(users)}` : '';
  return [`Drop ${to} from the dependencies of ${from}${added}.`];
}
