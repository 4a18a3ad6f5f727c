import { inBatches, type Database } from '@mortise/database';
import type { Product, Variant } from '@mortise/product';
import { sql } from 'kysely';
import { nameKey, type ProductHistory, type ProductNames } from './product-history.js';
import type { NameKind, Tables } from './tables.js';

type Past = Omit<ProductHistory, 'product'>;

/** What products have been called. Products are given by their `sequence`, which no renaming changes. */
export interface HistoryStore {
  /** Adds the names that the products have now. None is ever taken away. */
  addNames(products: readonly { product: number; one: Product }[]): Promise<void>;
  addHandle(product: number, handle: string): Promise<void>;
  addFormerVariants(variants: readonly { handle: string; variant: Variant }[]): Promise<void>;
  /** By its present handle, the past of each product that has had one of the names. */
  find(names: ProductNames): Promise<ReadonlyMap<string, Past>>;
}

/** Makes the store. */
export function createHistoryStore(database: Database): HistoryStore {
  const tables = database.tables<Tables>();

  async function add(rows: readonly Tables['catalog_names'][]): Promise<void> {
    for (const values of inBatches(rows)) {
      await database.write(
        tables
          .insertInto('catalog_names')
          .values(values)
          .onConflict((conflict) => conflict.doNothing()),
      );
    }
  }

  function productsCalled(kind: NameKind, names: readonly string[]) {
    return tables
      .selectFrom('catalog_names')
      .select('product')
      .where('kind', '=', kind)
      .where(database.isOneOf('name', names.map(nameKey)));
  }

  return {
    addNames: (products) =>
      add(
        products.flatMap(({ product, one: { handle, name, variants } }) => [
          { product, kind: 'handle' as const, name: nameKey(handle) },
          { product, kind: 'name' as const, name: nameKey(name) },
          ...variants.flatMap(({ sku }) =>
            sku ? [{ product, kind: 'sku' as const, name: nameKey(sku) }] : [],
          ),
        ]),
      ),

    addHandle: (product, handle) => add([{ product, kind: 'handle', name: nameKey(handle) }]),

    async addFormerVariants(variants) {
      const rows = variants.map(({ handle, variant }) => ({
        product: tables
          .selectFrom('catalog_products')
          .select('sequence')
          .where('handle', '=', handle),
        details: JSON.stringify(variant),
      }));
      for (const values of inBatches(rows))
        await database.write(tables.insertInto('catalog_former_variants').values(values));
    },

    async find({ handles, names, skus }) {
      const called = productsCalled('handle', handles)
        .union(
          tables
            .selectFrom('catalog_former_handles')
            .select('product')
            .where(database.isOneOf('handle', handles)),
        )
        .union(productsCalled('name', names))
        .union(productsCalled('sku', skus));
      const rows = await tables
        .selectFrom('catalog_products')
        .select([
          'handle',
          // No key has a space in it.
          sql<
            string | null
          >`(select string_agg(known.kind || ':' || known.name, ' ') from catalog_names as known
            where known.product = catalog_products.sequence and known.kind <> 'sku')`.as('names'),
          // Only this table has the handles that were given up before names were noted.
          sql<
            string | null
          >`(select string_agg(former.handle, ' ') from catalog_former_handles as former
            where former.product = catalog_products.sequence)`.as('handles'),
          sql<string | null>`(select string_agg(former.details, ',' order by former.sequence desc)
            from catalog_former_variants as former where former.product = catalog_products.sequence)`.as(
            'variants',
          ),
        ])
        .where('sequence', 'in', called)
        .execute();
      return new Map(
        rows.map((row) => {
          const all = row.names?.split(' ') ?? [];
          const earlier = row.handles?.split(' ').map(nameKey) ?? [];
          const ofKind = (kind: NameKind): string[] =>
            all
              .filter((one) => one.startsWith(`${kind}:`))
              .map((one) => one.slice(kind.length + 1));
          // Only `addFormerVariants` writes these.
          const formerVariants = JSON.parse(`[${row.variants ?? ''}]`) as Variant[];
          return [
            row.handle,
            {
              handles: [...new Set([...ofKind('handle'), ...earlier])],
              names: ofKind('name'),
              formerVariants,
            },
          ];
        }),
      );
    },
  };
}
