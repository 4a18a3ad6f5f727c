import type { Database } from '@mortise/database';
import type { BillOfMaterials, Units } from '@mortise/inventory';

interface Tables {
  bundles_parts: { bundle_id: string; part_id: string; position: number; quantity: number };
}

export interface PartStore extends BillOfMaterials {
  bundleIds(): Promise<string[]>;
  /** One of the bundles that have this variant as a part, if any has. */
  bundleWith(partId: string): Promise<string | undefined>;
  replace(bundleId: string, parts: readonly Units[]): Promise<void>;
}

export function createPartStore({ database }: { readonly database: Database }): PartStore {
  const tables = database.tables<Tables>();
  const parts = tables.selectFrom('bundles_parts');
  const ofBundles = database.prepare((ids: readonly string[]) =>
    parts.selectAll().where(database.isOneOf('bundle_id', ids)).orderBy('position'),
  );

  return {
    async partsOf(variantIds) {
      const all = new Map<string, Units[]>();
      for (const { bundle_id, part_id, quantity } of await ofBundles(variantIds))
        all.set(bundle_id, [...(all.get(bundle_id) ?? []), { variantId: part_id, quantity }]);
      return all;
    },

    async bundleIds() {
      const rows = await parts.select('bundle_id').distinct().orderBy('bundle_id').execute();
      return rows.map((row) => row.bundle_id);
    },

    async bundleWith(partId) {
      const first = parts.select('bundle_id').where('part_id', '=', partId).limit(1);
      return (await first.executeTakeFirst())?.bundle_id;
    },

    async replace(bundleId, units) {
      await tables.deleteFrom('bundles_parts').where('bundle_id', '=', bundleId).execute();
      const rows = units.map(({ variantId, quantity }, position) => ({
        bundle_id: bundleId,
        part_id: variantId,
        position,
        quantity,
      }));
      if (rows.length > 0) await tables.insertInto('bundles_parts').values(rows).execute();
    },
  };
}
