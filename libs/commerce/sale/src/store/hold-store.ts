import type { Database } from '@mortise/database';
import type { Holding, Units } from '@mortise/inventory';
import { stockReferenceOf } from '../allocation.js';
import { NUMBER_OFFSET } from './sale-rows.js';

interface Tables {
  sale_holds: { sale_id: string; variant_id: string; quantity: number };
  sale_sales: { id: string; sequence: number };
}

/** The units of sales awaiting payment. Rows go when the wait ends, so counting never slows with history. */
export interface HoldStore {
  add(saleId: string, lines: readonly Units[]): Promise<void>;
  remove(saleId: string): Promise<void>;
  unitsOf(variantIds: readonly string[]): Promise<Map<string, number>>;
  /** Oldest first. */
  on(variantIds: readonly string[]): Promise<Holding[]>;
  unitsBySale(): Promise<Map<string, number>>;
}

export function createHoldStore(database: Database): HoldStore {
  const tables = database.tables<Tables>();
  const held = database.prepare((variantIds: readonly string[]) =>
    tables
      .selectFrom('sale_holds')
      .select(({ fn }) => ['variant_id', fn.sum<number>('quantity').as('units')])
      .where(database.isOneOf('variant_id', variantIds))
      .groupBy('variant_id'),
  );
  return {
    async add(saleId, lines) {
      const rows = lines.map(({ variantId, quantity }) => ({
        sale_id: saleId,
        variant_id: variantId,
        quantity,
      }));
      await database.write(tables.insertInto('sale_holds').values(rows));
    },

    async remove(saleId) {
      await database.write(tables.deleteFrom('sale_holds').where('sale_id', '=', saleId));
    },

    async on(variantIds) {
      const rows = await tables
        .selectFrom('sale_holds')
        .innerJoin('sale_sales', 'id', 'sale_id')
        .select(['sequence', 'variant_id as variantId', 'quantity'])
        .where(database.isOneOf('variant_id', variantIds))
        .orderBy('sequence')
        .execute();
      return rows.map(({ sequence, ...units }) => ({
        reference: stockReferenceOf({ number: String(sequence + NUMBER_OFFSET) }),
        ...units,
      }));
    },

    async unitsBySale() {
      const query = tables.selectFrom('sale_holds').groupBy('sale_id');
      const rows = await query
        .select(({ fn }) => ['sale_id', fn.sum<number>('quantity').as('units')])
        .execute();
      return new Map(rows.map((row) => [row.sale_id, row.units]));
    },

    async unitsOf(variantIds) {
      const rows = await held(variantIds);
      return new Map(rows.map((row) => [row.variant_id, row.units]));
    },
  };
}
