import { MortiseError } from '@mortise/modules';
import type { ProductFilter, Range } from '@mortise/product';

const MOST_FILTERS = 20;

/** Reads `q`, `category`, `f.FACET`, `min.KEY` and `max.KEY` from a query. A blank one is no filter. */
export function productFilterIn(query: unknown): ProductFilter {
  const facets = new Map<string, string[]>();
  const ranges = new Map<string, Range>();
  const plain = new Map<string, string>();
  for (const [key, given] of Object.entries(query ?? {})) {
    const values = [given].flat().map(String).filter(Boolean);
    const [, kind, name = ''] = /^(f|min|max)\.(.+)$/s.exec(key) ?? [];
    const [first] = values;
    if (first === undefined) continue;
    if (kind === undefined) plain.set(key, first);
    else if (kind === 'f') facets.set(name, values);
    else if (Number.isFinite(Number(first)))
      ranges.set(name, { ...ranges.get(name), [kind]: Number(first) });
    else throw new MortiseError('invalid', 'invalid-request', `${key} must be a number.`);
  }
  if (facets.size + ranges.size > MOST_FILTERS)
    throw new MortiseError('invalid', 'invalid-request', `Use at most ${MOST_FILTERS} filters.`);
  return {
    search: plain.get('q')?.slice(0, 200).trim(),
    category: plain.get('category'),
    facets: Object.fromEntries(facets),
    ranges: Object.fromEntries(ranges),
  };
}
