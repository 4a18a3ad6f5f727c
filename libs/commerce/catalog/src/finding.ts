import type { Database } from '@mortise/database';
import type { Facet, ProductFilter, ProductPage, ProductQuery } from '@mortise/product';
import type { Attribute } from './attribute.js';
import { facetsOf } from './facets.js';
import { countProducts, variantIdsOf, type VariantIds } from './matching-products.js';
import { listProducts } from './product-list.js';
import { createSearcher, type Searcher } from './search/searcher.js';
import type { Status } from './tables.js';

/** Lists and their facets, which read a search in the same way. */
export interface Finding {
  list(query: ProductQuery, status: Status | 'any'): Promise<ProductPage>;
  facets(filter: ProductFilter, attributes: readonly Attribute[]): Promise<Facet[]>;
  count(filter: ProductFilter): Promise<{ readonly count: number }>;
  variantIds(filter: ProductFilter): Promise<VariantIds[]>;
}

export function createFinding(database: Database, languages: readonly string[] = ['en']): Finding {
  const plain = createSearcher(database, languages);
  const searcherFor = ({ language }: ProductFilter): Searcher =>
    language === undefined ? plain : createSearcher(database, languages, language);
  return {
    list: (query, status) =>
      searcherFor(query)(
        { text: query.search, status },
        (search) => listProducts(database, { ...query, search }, status),
        ({ items }) => items.length === 0,
      ),
    count: (filter) =>
      searcherFor(filter)(
        { text: filter.search, status: 'published' },
        (search) => countProducts(database, { ...filter, search }),
        ({ count }) => count === 0,
      ),
    variantIds: (filter) =>
      searcherFor(filter)(
        { text: filter.search, status: 'published' },
        (search) => variantIdsOf(database, { ...filter, search }),
        (found) => found.length === 0,
      ),
    facets: (filter, attributes) =>
      searcherFor(filter)(
        { text: filter.search, status: 'published' },
        (search) => facetsOf(database, { ...filter, search }, attributes),
        (facets) => facets.every(({ values }) => values.every(({ count }) => count === 0)),
      ),
  };
}
