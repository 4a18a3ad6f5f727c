import type { Database } from '@mortise/database';
import type { Generated } from 'kysely';
import type { Promotion } from './promotion.js';

interface Tables {
  /** `code` is empty for an automatic promotion, so that one index serves a basket's look-up. */
  discounts_promotions: { sequence: Generated<number>; id: string; code: string; terms: string };
}

export interface PromotionStore {
  /** Oldest first. The empty code gives the automatic promotions. */
  withCodes(codes: readonly string[]): Promise<Promotion[]>;
  withIds(ids: readonly string[]): Promise<Promotion[]>;
  all(): Promise<Promotion[]>;
  save(promotion: Promotion): Promise<void>;
  remove(id: string): Promise<void>;
}

export function createPromotionStore(database: Database): PromotionStore {
  const tables = database.tables<Tables>();
  const all = tables.selectFrom('discounts_promotions').select('terms').orderBy('sequence');
  const withCodes = database.prepare((codes: readonly string[]) =>
    all.where(database.isOneOf('code', codes)),
  );
  // Only `save` writes this column.
  const read = async (rows: Promise<{ terms: string }[]>): Promise<Promotion[]> =>
    (await rows).map(({ terms }) => JSON.parse(terms) as Promotion);

  return {
    withCodes: (codes) => read(withCodes(codes)),
    withIds: (ids) => read(all.where(database.isOneOf('id', ids)).execute()),
    all: () => read(all.execute()),

    async save(promotion) {
      const row = {
        id: promotion.id,
        code: promotion.code ?? '',
        terms: JSON.stringify(promotion),
      };
      await tables
        .insertInto('discounts_promotions')
        .values(row)
        .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
        .execute();
    },

    async remove(id) {
      await tables.deleteFrom('discounts_promotions').where('id', '=', id).execute();
    },
  };
}
