import { inBatches, type Database } from '@mortise/database';
import type { Image, Product, SellableVariant, Variant } from '@mortise/product';
import { sql, type SqlBool } from 'kysely';
import {
  listOf,
  productOf,
  productRow,
  variantOf,
  variantRows,
  type ProductRow,
  type VariantRow,
} from './product-rows.js';

interface Tables {
  catalog_products: ProductRow;
  catalog_variants: VariantRow;
}

export interface PageFilter {
  readonly after: string;
  readonly limit: number;
  readonly publishedOnly: boolean;
  readonly words: readonly string[];
}

export interface ProductStore {
  byHandles(handles: readonly string[]): Promise<Product[]>;
  page(filter: PageFilter): Promise<Product[]>;
  variants(ids: readonly string[]): Promise<SellableVariant[]>;
  /** The currency of the stored prices, if there are any. */
  currency(): Promise<string | undefined>;
  replace(products: readonly Product[]): Promise<void>;
}

export function createProductStore(database: Database): ProductStore {
  const tables = database.tables<Tables>();
  const products = tables.selectFrom('catalog_products').selectAll();

  async function withVariants(rows: readonly ProductRow[]): Promise<Product[]> {
    if (rows.length === 0) return [];
    const variants = new Map(rows.map(({ handle }): [string, Variant[]] => [handle, []]));
    const found = await tables
      .selectFrom('catalog_variants')
      .selectAll()
      .where(database.isOneOf('handle', [...variants.keys()]))
      .orderBy('handle')
      .orderBy('position')
      .execute();
    for (const row of found) variants.get(row.handle)?.push(variantOf(row));
    return rows.map((row) => productOf(row, variants.get(row.handle) ?? []));
  }

  return {
    byHandles: async (handles) =>
      withVariants(await products.where(database.isOneOf('handle', handles)).execute()),

    async page({ after, limit, publishedOnly, words }) {
      let query = products.where('handle', '>', after).orderBy('handle').limit(limit);
      if (publishedOnly) query = query.where('published', '=', 1);
      for (const word of words) {
        const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;
        query = query.where(sql<SqlBool>`search_text like ${pattern} escape '!'`);
      }
      return withVariants(await query.execute());
    },

    async variants(ids) {
      const rows = await tables
        .selectFrom('catalog_variants as variant')
        .innerJoin('catalog_products as product', 'product.handle', 'variant.handle')
        .selectAll('variant')
        .select(['product.name', 'product.published', 'product.images'])
        .where(database.isOneOf('variant.id', ids))
        .execute();
      return rows.map((row) => ({
        ...variantOf(row),
        product: {
          handle: row.handle,
          name: row.name,
          published: row.published === 1,
          imageUrl: listOf<Image>(row.images)[0]?.url ?? null,
        },
      }));
    },

    async currency() {
      const query = tables.selectFrom('catalog_variants').select('currency').limit(1);
      return (await query.executeTakeFirst())?.currency;
    },

    async replace(saved) {
      const handles = saved.map(({ handle }) => handle);
      await tables
        .deleteFrom('catalog_variants')
        .where(database.isOneOf('handle', handles))
        .execute();
      await tables
        .deleteFrom('catalog_products')
        .where(database.isOneOf('handle', handles))
        .execute();
      for (const rows of inBatches(saved.map(productRow))) {
        await tables.insertInto('catalog_products').values(rows).execute();
      }
      for (const rows of inBatches(saved.flatMap(variantRows))) {
        await tables.insertInto('catalog_variants').values(rows).execute();
      }
    },
  };
}
