import type { Database } from '@mortise/database';
import { conditionOf, type Narrowing } from './product-conditions.js';
import type { Tables } from './tables.js';

/** A product, reduced to the ids of its variants. */
export interface VariantIds {
  readonly handle: string;
  readonly variantIds: readonly string[];
}

export function countProducts(database: Database, filter: Narrowing): Promise<{ count: number }> {
  return database
    .tables<Tables>()
    .selectFrom('catalog_products')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where(conditionOf(database, filter, 'published'))
    .executeTakeFirstOrThrow();
}

export async function variantIdsOf(database: Database, filter: Narrowing): Promise<VariantIds[]> {
  const tables = database.tables<Tables>();
  const products = tables
    .selectFrom('catalog_products')
    .select(['sequence', 'handle'])
    .where(conditionOf(database, filter, 'published'));
  const rows = await tables
    .selectFrom(products.as('found'))
    .innerJoin('catalog_variants', 'catalog_variants.product', 'found.sequence')
    .select(['handle', 'id'])
    .orderBy('found.sequence')
    .orderBy('position')
    .execute();
  const byHandle = new Map<string, string[]>();
  for (const { handle, id } of rows) {
    const ids = byHandle.get(handle);
    if (ids) ids.push(id);
    else byHandle.set(handle, [id]);
  }
  return [...byHandle].map(([handle, variantIds]) => ({ handle, variantIds }));
}
