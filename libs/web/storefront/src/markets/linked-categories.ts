import type { Clock } from '@mortise/modules';
import type { Category } from '@mortise/product';
import { categoriesFor } from '../categories.js';
import { childrenOf } from '../paths.js';
import type { ShopVisit } from '../visit.js';

const FRESH_MS = 10_000;
/** Each category costs a query, so a page that lists more than this lists them unchecked. */
const MOST_CHECKED = 100;

/**
 * The categories without those in which the visit's market sells nothing. Only those are checked that a tree
 * unfolded to `open` shows: the top ones for an empty path, and all if none is named.
 */
export type LinkedCategories = (visit: ShopVisit, open?: string) => Promise<readonly Category[]>;

export function createLinkedCategories(clock: Clock): LinkedCategories {
  const known = new Map<string, Promise<boolean>>();
  let until = 0;

  function sellsIn(path: string, { market, products }: ShopVisit): Promise<boolean> {
    const key = `${market.id} ${path}`;
    const answer =
      known.get(key) ??
      products.listProducts({ category: path, limit: 1 }).then(
        // A repository that knows no markets may give an empty page before a full one.
        ({ items, nextCursor }) => items.length > 0 || nextCursor !== null,
        // A menu is no reason to fail a page.
        () => true,
      );
    known.set(key, answer);
    return answer;
  }

  return async (visit, open) => {
    const all = await categoriesFor(visit);
    if (!visit.audience.market) return all;
    const shown =
      open === undefined ? all : ['', ...trailOf(open)].flatMap((one) => childrenOf(all, one));
    if (shown.length > MOST_CHECKED) return all;
    const now = clock.now().getTime();
    if (now >= until) {
      known.clear();
      until = now + FRESH_MS;
    }
    const empty = new Set<string>();
    for (const { path } of shown) if (!(await sellsIn(path, visit))) empty.add(path);
    return all.filter(({ path }) => !trailOf(path).some((one) => empty.has(one)));
  };
}

/** `a/b` gives `a` and `a/b`. */
function trailOf(path: string): string[] {
  const parts = path.split('/').filter(Boolean);
  return parts.map((_, index) => parts.slice(0, index + 1).join('/'));
}
