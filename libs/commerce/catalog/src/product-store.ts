import { inBatches, type Database } from '@mortise/database';
import type { Category, Product, SellableVariant } from '@mortise/product';
import { sql, type AliasedRawBuilder } from 'kysely';
import { derivedFrom } from './editions/edition-rows.js';
import { createEditionStore } from './editions/edition-store.js';
import { audiencesOf, type EditionNeeds } from './editions/editions.js';
import { createHistoryStore } from './history-store.js';
import { facetRows, productOf, sellableOf } from './product-rows.js';
import { createVocabulary } from './search/vocabulary.js';
import type { Tables } from './tables.js';

/** Gathered in the product's own statement, so that the two are of one moment. */
export const variantsColumn: AliasedRawBuilder<string, 'variants'> = sql<string>`(
  select string_agg(variant.details, ',' order by variant.position)
  from catalog_variants as variant where variant.product = catalog_products.sequence
)`.as('variants');

export interface ProductStore {
  byHandles(handles: readonly string[]): Promise<Product[]>;
  byFormerHandle(handle: string): Promise<Product | undefined>;
  after(handle: string, limit: number): Promise<Product[]>;
  toReprice(day: string, limit: number): Promise<Product[]>;
  variants(by: 'id' | 'sku', values: readonly string[]): Promise<SellableVariant[]>;
  replace(products: readonly Product[], day: string): Promise<void>;
  /** False if no product has the handle. */
  rename(handle: string, to: string): Promise<boolean>;
  addCategories(categories: readonly Category[]): Promise<void>;
  /** Under each name that a category had before it was renamed. */
  formerCategories(): Promise<Category[]>;
}

export function createProductStore(database: Database, callbacks: EditionNeeds = {}): ProductStore {
  const tables = database.tables<Tables>();
  const history = createHistoryStore(database);
  const vocabulary = createVocabulary(database);
  const editionStore = createEditionStore(database);
  const products = tables
    .selectFrom('catalog_products')
    .select(['handle', 'status', 'details', variantsColumn]);
  const read = async (query: typeof products): Promise<Product[]> =>
    (await query.execute()).map(productOf);
  const byHandles = database.prepare((handles: readonly string[]) =>
    products.where(database.isOneOf('handle', handles)),
  );
  const variantsWith = (column: 'id' | 'sku') =>
    database.prepare((values: readonly string[]) =>
      tables
        .selectFrom('catalog_variants as variant')
        .innerJoin('catalog_products as product', 'product.sequence', 'variant.product')
        .select(['variant.details', 'product.handle', 'product.status', 'product.summary'])
        .where(database.isOneOf(`variant.${column}`, values)),
    );
  const variantsBy = { id: variantsWith('id'), sku: variantsWith('sku') };

  return {
    byHandles: async (handles) => (await byHandles(handles)).map(productOf),

    async byFormerHandle(handle) {
      const former = tables
        .selectFrom('catalog_former_handles')
        .select('product')
        .where('handle', '=', handle);
      return (await read(products.where('sequence', 'in', former)))[0];
    },

    after: (handle, limit) =>
      read(products.where('handle', '>', handle).orderBy('handle').limit(limit)),

    toReprice: (day, limit) => read(products.where('reprice_on', '<=', day).limit(limit)),

    variants: async (by, values) => (await variantsBy[by](values)).map(sellableOf),

    async replace(all, day) {
      const audiences = await audiencesOf(callbacks);
      await editionStore.forgetAllBut(audiences.names);
      for (const batch of inBatches(all)) {
        const editions = audiences.names.length > 0 ? await audiences.editionsOf(batch) : undefined;
        const derived = batch.map((product, index) => derivedFrom(product, day, editions?.[index]));
        await vocabulary.learn(derived.flatMap(({ words }) => words));
        const rows = await tables
          .insertInto('catalog_products')
          .values(derived.map(({ row }) => row))
          .onConflict((conflict) =>
            conflict.column('handle').doUpdateSet((row) => ({
              status: row.ref('excluded.status'),
              sort_name: row.ref('excluded.sort_name'),
              sort_price: row.ref('excluded.sort_price'),
              reprice_on: row.ref('excluded.reprice_on'),
              summary: row.ref('excluded.summary'),
              details: row.ref('excluded.details'),
              words: row.ref('excluded.words'),
              ranked_words: row.ref('excluded.ranked_words'),
            })),
          )
          .returning(['handle', 'sequence'])
          .execute();
        const sequences = new Map(rows.map(({ handle, sequence }) => [handle, sequence]));
        const numbered = batch.map((one) => ({ one, product: sequences.get(one.handle) ?? 0 }));
        for (const table of ['catalog_variants', 'catalog_facets'] as const) {
          await database.write(
            tables.deleteFrom(table).where('product', 'in', [...sequences.values()]),
          );
        }
        const variants = numbered.flatMap(({ one, product }) =>
          one.variants.map((variant, position) => ({
            id: variant.id,
            product,
            position,
            sku: variant.sku,
            details: JSON.stringify(variant),
          })),
        );
        const facets = numbered.flatMap(({ one, product }) =>
          facetRows(one).map((row) => ({ product, ...row })),
        );
        await history.addNames(numbered);
        if (editions)
          await editionStore.replace(
            derived.map((one) => ({ ...one, product: sequences.get(one.row.handle) ?? 0 })),
          );
        for (const values of inBatches(variants))
          await database.write(tables.insertInto('catalog_variants').values(values));
        for (const values of inBatches(facets))
          await database.write(tables.insertInto('catalog_facets').values(values));
      }
    },

    async rename(handle, to) {
      const row = await tables
        .updateTable('catalog_products')
        .set({ handle: to })
        .where('handle', '=', handle)
        .returning('sequence')
        .executeTakeFirst();
      if (!row) return false;
      const product = row.sequence;
      await history.addHandle(product, to);
      await tables
        .insertInto('catalog_former_handles')
        .values({ handle, product })
        .onConflict((conflict) => conflict.column('handle').doUpdateSet({ product }))
        .execute();
      return true;
    },

    formerCategories: () => tables.selectFrom('catalog_former_categories').selectAll().execute(),

    async addCategories(categories) {
      for (const values of inBatches(categories))
        await tables.insertInto('catalog_categories').values(values).execute();
    },
  };
}
