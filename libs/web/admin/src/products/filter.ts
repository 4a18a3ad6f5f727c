import type { CatalogQuery } from '@mortise/catalog';
import type { Input } from '@mortise/web-kit';
import { statuses } from './draft.js';

/** Which products the list's search and filters mean. */
export function filterIn(query: Input): Omit<CatalogQuery, 'limit'> {
  return {
    search: query.text('q').slice(0, 200),
    status: statuses.find(([status]) => status === query.text('status'))?.[0],
    category: query.text('category') || undefined,
  };
}
