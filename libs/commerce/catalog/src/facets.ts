import type { Database } from '@mortise/database';
import type { Facet, ProductFilter } from '@mortise/product';
import type { Attribute } from './attribute.js';
import { conditionOf } from './product-conditions.js';
import type { Tables } from './tables.js';

const MOST_VALUES = 40;
const builtIn = new Map([
  ['vendor', 'Brand'],
  ['type', 'Type'],
  ['tag', 'Tag'],
]);
const naturally = new Intl.Collator('en', { numeric: true });

interface Counted {
  readonly name: string;
  readonly value: string;
  readonly count: number;
}

export async function facetsOf(
  database: Database,
  filter: ProductFilter,
  attributes: readonly Attribute[],
): Promise<Facet[]> {
  const tables = database.tables<Tables>();
  function count(among: ProductFilter, only?: string): Promise<Counted[]> {
    const products = tables
      .selectFrom('catalog_products')
      .select('sequence')
      .where(conditionOf(database, among, 'published'));
    return tables
      .selectFrom('catalog_facets')
      .select(({ fn }) => ['name', 'value', fn.countAll<number>().as('count')])
      .where('product', 'in', products)
      .where('name', only === undefined ? '<>' : '=', only ?? 'category')
      .groupBy(['name', 'value'])
      .execute();
  }

  const chosen = new Map(
    Object.entries(filter.facets ?? {}).filter(([, values]) => values.length > 0),
  );
  const byName = new Map<string, Counted[]>();
  for (const row of await count(filter)) {
    const rows = byName.get(row.name);
    if (rows) rows.push(row);
    else byName.set(row.name, [row]);
  }
  // A facet's own choice is left out of its counts, or no second value could be added to it.
  for (const name of chosen.keys())
    byName.set(name, await count({ ...filter, facets: { ...filter.facets, [name]: [] } }, name));

  const options = [...byName.keys()].filter((name) => name.startsWith('option.')).sort();
  const facets = [
    ...attributes.map(({ key, label, unit }) => ({ name: key, label, ...(unit && { unit }) })),
    ...options.map((name) => ({ name, label: name.slice('option.'.length) })),
    ...[...builtIn].map(([name, label]) => ({ name, label })),
  ];
  return facets
    .map((facet) => ({
      ...facet,
      values: commonest(byName.get(facet.name) ?? [], chosen.get(facet.name) ?? []),
    }))
    .filter(({ values }) => values.length > 0);
}

/** What has been chosen always stays in the list, so that it can be unchosen. */
function commonest(rows: readonly Counted[], chosen: readonly string[]): Facet['values'] {
  const counts = new Map(rows.map(({ value, count }) => [value, count]));
  const common = rows
    .toSorted((a, b) => b.count - a.count || naturally.compare(a.value, b.value))
    .slice(0, MOST_VALUES);
  return [...new Set([...chosen, ...common.map(({ value }) => value)])]
    .sort(naturally.compare)
    .map((value) => ({ value, count: counts.get(value) ?? 0 }));
}
