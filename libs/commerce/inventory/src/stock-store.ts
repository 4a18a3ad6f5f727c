import { inBatches, type Database } from '@mortise/database';
import { sql, type Generated } from 'kysely';
import { noStock, type Holding, type Movement, type MovementKind, type Stock } from './stock.js';

interface StockRow {
  variant_id: string;
  on_hand: number;
  committed: number;
  tracked: number;
  backorder: number;
}

interface Tables {
  inventory_stock: StockRow;
  inventory_movements: {
    sequence: Generated<number>;
    variant_id: string;
    kind: MovementKind;
    on_hand_change: number;
    committed_change: number;
    reference: string;
    at: number;
  };
}

export interface StockStore {
  /** One entry for each id, in their order. */
  read(variantIds: readonly string[]): Promise<Stock[]>;
  /** As `read`, holding the rows until the transaction ends. */
  lock(variantIds: readonly string[]): Promise<Stock[]>;
  after(variantId: string, limit: number): Promise<Stock[]>;
  lowest(most: number, limit: number, offset: number): Promise<Stock[]>;
  write(stock: readonly Stock[], movements: readonly Movement[]): Promise<void>;
  movements(variantId: string, limit: number, offset: number): Promise<Movement[]>;
  commitments(variantId: string): Promise<Holding[]>;
  /** Stock that differs from the sum of its movements. */
  offLedger(): Promise<{ stock: Stock; ledger: Pick<Stock, 'onHand' | 'committed'> }[]>;
}

export function createStockStore(database: Database): StockStore {
  const tables = database.tables<Tables>();
  const select = (ids: readonly string[]) =>
    tables.selectFrom('inventory_stock').selectAll().where(database.isOneOf('variant_id', ids));
  // Everyone locks in the same order, so that no two transactions wait for each other.
  const lockRows = database.prepare((ids: readonly string[]) =>
    select(ids).orderBy('variant_id').forUpdate(),
  );
  const readRows = database.prepare(select);

  return {
    read: async (ids) => inOrder(ids, await readRows(ids)),

    async lock(ids) {
      const rows = await lockRows(ids);
      if (rows.length === ids.length) return inOrder(ids, rows);
      // A row that does not exist cannot be locked, and an adjuster may put its variant on sale.
      for (const batch of inBatches(ids.toSorted().map(noStock).map(rowOf))) {
        await database.write(
          tables
            .insertInto('inventory_stock')
            .values(batch)
            .onConflict((conflict) => conflict.doNothing()),
        );
      }
      return inOrder(ids, await lockRows(ids));
    },

    async after(variantId, limit) {
      const query = tables
        .selectFrom('inventory_stock')
        .selectAll()
        .where('variant_id', '>', variantId);
      return (await query.orderBy('variant_id').limit(limit).execute()).map(stockOf);
    },

    async lowest(most, limit, offset) {
      const left = sql<number>`on_hand - committed`;
      const low = tables
        .selectFrom('inventory_stock')
        .selectAll()
        .where('tracked', '=', 1)
        .where('backorder', '=', 0)
        .where(left, '<=', most);
      return (
        await low.orderBy(left).orderBy('variant_id').limit(limit).offset(offset).execute()
      ).map(stockOf);
    },

    async write(stock, movements) {
      for (const batch of inBatches(stock.map(rowOf))) {
        await database.write(
          tables
            .insertInto('inventory_stock')
            .values(batch)
            .onConflict((conflict) =>
              conflict.column('variant_id').doUpdateSet((row) => ({
                on_hand: row.ref('excluded.on_hand'),
                committed: row.ref('excluded.committed'),
                tracked: row.ref('excluded.tracked'),
                backorder: row.ref('excluded.backorder'),
              })),
            ),
        );
      }
      for (const batch of inBatches(movements)) {
        const rows = batch.map((movement) => ({
          variant_id: movement.variantId,
          kind: movement.kind,
          on_hand_change: movement.onHandChange,
          committed_change: movement.committedChange,
          reference: movement.reference,
          at: movement.at.getTime(),
        }));
        await database.write(tables.insertInto('inventory_movements').values(rows));
      }
    },

    async commitments(variantId) {
      const quantity = sql<number>`sum(committed_change)`;
      const rows = await tables
        .selectFrom('inventory_movements')
        .select(['reference', quantity.as('quantity')])
        .where('variant_id', '=', variantId)
        .groupBy('reference')
        .having(quantity, '>', 0)
        .orderBy(sql`min(sequence)`)
        .execute();
      return rows.map((row) => ({ variantId, ...row }));
    },

    async offLedger() {
      const onHand = sql<number>`coalesce(sum(on_hand_change), 0)`;
      const committed = sql<number>`coalesce(sum(committed_change), 0)`;
      const rows = await tables
        .selectFrom('inventory_stock as stock')
        .leftJoin('inventory_movements as movement', 'movement.variant_id', 'stock.variant_id')
        .selectAll('stock')
        .select([onHand.as('ledger_on_hand'), committed.as('ledger_committed')])
        .groupBy('stock.variant_id')
        .having(sql<boolean>`on_hand <> ${onHand} or committed <> ${committed}`)
        .execute();
      return rows.map((row) => ({
        stock: stockOf(row),
        ledger: { onHand: row.ledger_on_hand, committed: row.ledger_committed },
      }));
    },

    async movements(variantId, limit, offset) {
      const rows = await tables
        .selectFrom('inventory_movements')
        .selectAll()
        .where('variant_id', '=', variantId)
        .orderBy('sequence', 'desc')
        .limit(limit)
        .offset(offset)
        .execute();
      return rows.map((row) => ({
        variantId,
        kind: row.kind,
        onHandChange: row.on_hand_change,
        committedChange: row.committed_change,
        reference: row.reference,
        at: new Date(row.at),
      }));
    },
  };
}

function inOrder(ids: readonly string[], rows: readonly StockRow[]): Stock[] {
  const found = new Map(rows.map((row) => [row.variant_id, stockOf(row)]));
  return ids.map((id) => found.get(id) ?? noStock(id));
}

function stockOf(row: StockRow): Stock {
  return {
    variantId: row.variant_id,
    onHand: row.on_hand,
    committed: row.committed,
    tracked: row.tracked === 1,
    backorder: row.backorder === 1,
  };
}

function rowOf(stock: Stock): StockRow {
  return {
    variant_id: stock.variantId,
    on_hand: stock.onHand,
    committed: stock.committed,
    tracked: Number(stock.tracked),
    backorder: Number(stock.backorder),
  };
}
