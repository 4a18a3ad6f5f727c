import type { Database } from '@mortise/database';
import type { Facet } from '@mortise/product';
import type { Attribute } from './attribute.js';
import { chosenFacets, facetNameKey, facetValueKey, type Chosen } from './facet-keys.js';
import { conditionOf, type Narrowing } from './product-conditions.js';
import type { FacetRow, Tables } from './tables.js';
import { inOrder, naturally } from './value-order.js';

const MOST_VALUES = 40;
const builtIn = new Map([
  ['vendor', 'Brand'],
  ['type', 'Type'],
  ['tag', 'Tag'],
]);

type Counted = Omit<FacetRow, 'number'> & { readonly count: number };

export async function facetsOf(
  database: Database,
  filter: Narrowing,
  attributes: readonly Attribute[],
): Promise<Facet[]> {
  const tables = database.tables<Tables>();
  function count(among: Narrowing, only?: string): Promise<Counted[]> {
    const products = tables
      .selectFrom('catalog_products')
      .select('sequence')
      .where(conditionOf(database, among, 'published'));
    const columns = ['name', 'value', 'shown_name', 'shown_value'] as const;
    return tables
      .selectFrom('catalog_facets')
      .select(({ fn }) => [...columns, fn.countAll<number>().as('count')])
      .where('product', 'in', products)
      .where('name', only === undefined ? '<>' : '=', only ?? 'category')
      .groupBy(columns)
      .execute();
  }

  const chosen = chosenFacets(filter.facets);
  const byName = groupedBy('name', await count(filter));
  // A facet's own choice is left out of its counts, or no second value could be added to it.
  for (const key of chosen.keys()) {
    const others = Object.entries(filter.facets ?? {}).filter(
      ([name]) => facetNameKey(name) !== key,
    );
    byName.set(key, await count({ ...filter, facets: Object.fromEntries(others) }, key));
  }

  const options = [...byName]
    .filter(([key]) => key.startsWith('option.'))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, rows]) => chosen.get(key)?.name ?? spellingOf('shown_name', rows));
  const facets = [
    ...attributes.map(({ key, label, unit }) => ({ name: key, label, ...(unit && { unit }) })),
    ...options.map((name) => ({ name, label: name.slice('option.'.length) })),
    ...[...builtIn].map(([name, label]) => ({ name, label })),
  ];
  return facets
    .map((facet) => {
      const key = facetNameKey(facet.name);
      return { ...facet, values: commonest(byName.get(key) ?? [], chosen.get(key)) };
    })
    .filter(({ values }) => values.length > 0);
}

/** What has been chosen always stays in the list, spelled as it was chosen, so that it can be unchosen. */
function commonest(
  rows: readonly Counted[],
  { name, values }: Chosen = { name: '', values: [] },
): Facet['values'] {
  const all = new Map(
    [...groupedBy('value', rows)].map(([key, spellings]) => [
      key,
      { value: spellingOf('shown_value', spellings), count: total(spellings) },
    ]),
  );
  const listed = new Map(
    [...all]
      .sort(([, a], [, b]) => b.count - a.count || naturally.compare(a.value, b.value))
      .slice(0, MOST_VALUES),
  );
  for (const value of values) {
    const key = facetValueKey(name, value);
    listed.set(key, { value, count: all.get(key)?.count ?? 0 });
  }
  return inOrder([...listed.values()]);
}

/** The commonest spelling. Among equals, `Color` comes before `COLOR`, and that before `color`. */
function spellingOf(column: 'shown_name' | 'shown_value', rows: readonly Counted[]): string {
  const isMixed = (text: string): number => Number(/\p{Lu}\p{Ll}/u.test(text));
  const [best] = [...groupedBy(column, rows)].sort(
    ([a, aRows], [b, bRows]) =>
      total(bRows) - total(aRows) || isMixed(b) - isMixed(a) || (a < b ? -1 : 1),
  );
  return best?.[0] ?? '';
}

const total = (rows: readonly Counted[]): number => rows.reduce((sum, { count }) => sum + count, 0);

function groupedBy(
  column: Exclude<keyof Counted, 'count'>,
  rows: readonly Counted[],
): Map<string, Counted[]> {
  const groups = new Map<string, Counted[]>();
  for (const row of rows) {
    const group = groups.get(row[column]);
    if (group) group.push(row);
    else groups.set(row[column], [row]);
  }
  return groups;
}
