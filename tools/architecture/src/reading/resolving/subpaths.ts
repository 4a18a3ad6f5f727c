import { type Fields, isFields } from '../finding/json.js';

const usualConditions = ['types', 'import', 'require', 'module', 'module-sync', 'node', 'default'];

/** The entry for a name among patterns with one `*`: the exact one, else that with the longest beginning. */
export function matchOf<Value>(
  patterns: Readonly<Record<string, Value>>,
  name: string,
): { value: Value | undefined; pattern: string; fill(target: string): string } | undefined {
  if (Object.hasOwn(patterns, name))
    return { value: patterns[name], pattern: name, fill: (target) => target };
  let best: { pattern: string; star: number; filling: string } | undefined;
  for (const pattern in patterns) {
    const star = pattern.indexOf('*');
    const end = name.length - (pattern.length - star - 1);
    if (star < 0 || end < star) continue;
    if (!name.startsWith(pattern.slice(0, star)) || !name.endsWith(pattern.slice(star + 1)))
      continue;
    if (!best || (star - best.star || pattern.length - best.pattern.length) > 0)
      best = { pattern, star, filling: name.slice(star, end) };
  }
  if (!best) return undefined;
  const { pattern, filling } = best;
  return {
    value: patterns[pattern],
    pattern,
    fill: (target) => target.replaceAll('*', () => filling),
  };
}

/** A manifest's `exports` in its long form, by subpath. */
export function subpathsOf(exports: unknown): Fields {
  return isFields(exports) && Object.keys(exports).some((key) => key.startsWith('.'))
    ? exports
    : { '.': exports };
}

/** All that `exports` or `imports` offers for a subpath: under the given conditions, then the usual ones, then any. */
export function targetsOf(
  subpaths: Fields,
  subpath: string,
  conditions: readonly string[],
): string[] {
  const match = matchOf(subpaths, subpath);
  if (!match || subpath.split('/').includes('..')) return [];
  const rank = (key: string) =>
    conditions.includes(key) ? 0 : usualConditions.includes(key) ? 1 : 2;
  const leaves = (value: unknown): string[] => {
    if (typeof value === 'string') return [match.fill(value)];
    if (Array.isArray(value)) return value.flatMap(leaves);
    if (!isFields(value)) return [];
    return Object.keys(value)
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((key) => leaves(value[key]));
  };
  return leaves(match.value);
}
