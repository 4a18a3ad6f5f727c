import { inBatches, type Database } from '@mortise/database';
import type { Stock } from '@mortise/inventory';
import type { StockLocation } from '../location.js';
import { Spread, type Share } from '../spread/spread.js';
import { isFolded, isSame, rowOf, shareIn, type SharesRow } from './share-rows.js';
import type { Tables } from './tables.js';

export interface SpreadStore {
  /** One for each variant, as it was last written. */
  read(stock: readonly Stock[], locations: readonly StockLocation[]): Promise<Spread[]>;
  /** As `read`, but committed sales that are alike come as one share, except for the sale `own`. */
  readFolded(
    stock: readonly Stock[],
    locations: readonly StockLocation[],
    own?: string,
  ): Promise<Spread[]>;
  /** Whether a share that stands for many sales has changed. Such a spread must not be used. */
  needsUnfolding(spread: Spread): boolean;
  /** Stores the levels and shares that have changed since `read`. */
  write(spreads: readonly Spread[]): Promise<void>;
  sharesOf(reference: string): Promise<(Share & { readonly variantId: string })[]>;
  /** The variants that a place has, in the order of their ids. */
  stockedIn(place: string, limit: number, after?: string): Promise<string[]>;
  /** The variants that sales are to collect from a place. */
  collectedAt(place: string): Promise<string[]>;
}

/** Committed sales that agree in these columns are folded into one share. */
const ALIKE = ['committed', 'quantity', 'places', 'reach'] as const;

export function createSpreadStore(database: Database): SpreadStore {
  const tables = database.tables<Tables>();
  const ofVariants = (ids: readonly string[]) => database.isOneOf('variant_id', ids);
  const levelRows = database.prepare((ids: readonly string[]) =>
    tables.selectFrom('stock_locations_levels').selectAll().where(ofVariants(ids)),
  );
  const shareRows = database.prepare((ids: readonly string[]) =>
    tables
      .selectFrom('stock_locations_shares')
      .selectAll()
      .where(ofVariants(ids))
      .orderBy('sequence'),
  );
  const foldedRows = database.prepare((ids: readonly string[], own: string) =>
    tables
      .selectFrom(
        tables
          .selectFrom('stock_locations_shares')
          .select(['sequence', 'variant_id', ...ALIKE])
          .select((row) =>
            row
              .case()
              .when(row.or([row('committed', '=', 0), row('reference', '=', own)]))
              .then(row.ref('reference'))
              .end()
              .as('reference'),
          )
          .where(ofVariants(ids))
          .as('shares'),
      )
      .select(['variant_id', 'reference', ...ALIKE])
      .select(({ fn }) => fn.countAll<number>().as('sales'))
      .groupBy(['variant_id', 'reference', ...ALIKE])
      .orderBy(({ fn }) => fn.min('sequence')),
  );
  const asRead = new WeakMap<Spread, ReadonlyMap<string, Share>>();

  async function writeLevels(spreads: readonly Spread[]): Promise<void> {
    if (spreads.length === 0) return;
    const ids = spreads.map(({ stock }) => stock.variantId);
    await database.write(tables.deleteFrom('stock_locations_levels').where(ofVariants(ids)));
    const rows = spreads.flatMap(({ stock, levels }) =>
      [...levels].map(([place_id, on_hand]) => ({
        variant_id: stock.variantId,
        place_id,
        on_hand,
      })),
    );
    for (const batch of inBatches(rows))
      await database.write(tables.insertInto('stock_locations_levels').values(batch));
  }

  async function writeShares(spread: Spread): Promise<void> {
    const { variantId } = spread.stock;
    const before = asRead.get(spread);
    const ended = spread.shares.filter((one) => one.quantity === 0 && before?.has(one.reference));
    if (ended.length > 0) {
      const isEnded = database.isOneOf(
        'reference',
        ended.map(({ reference }) => reference),
      );
      await database.write(
        tables
          .deleteFrom('stock_locations_shares')
          .where('variant_id', '=', variantId)
          .where(isEnded),
      );
    }
    const changed = spread.shares.filter(
      (one) => one.quantity > 0 && !isSame(one, before?.get(one.reference)),
    );
    for (const batch of inBatches(changed.map((share) => rowOf(variantId, share)))) {
      await database.write(
        tables
          .insertInto('stock_locations_shares')
          .values(batch)
          .onConflict((conflict) =>
            conflict.columns(['variant_id', 'reference']).doUpdateSet((row) => ({
              quantity: row.ref('excluded.quantity'),
              committed: row.ref('excluded.committed'),
              reach: row.ref('excluded.reach'),
              collected_at: row.ref('excluded.collected_at'),
              places: row.ref('excluded.places'),
            })),
          ),
      );
    }
  }

  async function read(
    stock: readonly Stock[],
    locations: readonly StockLocation[],
    rowsOf: (ids: readonly string[]) => Promise<SharesRow[]>,
  ): Promise<Spread[]> {
    const ids = stock.map(({ variantId }) => variantId);
    const [levels, shares] = await Promise.all([
      levelRows(ids).then(byVariant),
      rowsOf(ids).then(byVariant),
    ]);
    return stock.map((one) => {
      const own = (shares.get(one.variantId) ?? []).map(shareIn);
      const onHand = levels.get(one.variantId)?.map((row) => [row.place_id, row.on_hand] as const);
      const spread = new Spread(one, locations, new Map(onHand), own);
      asRead.set(spread, new Map(own.map((share) => [share.reference, share])));
      return spread;
    });
  }

  return {
    read: (stock, locations) => read(stock, locations, shareRows),
    readFolded: (stock, locations, own = '') =>
      read(stock, locations, (ids) => foldedRows(ids, own)),
    needsUnfolding: (spread) =>
      spread.shares.some(
        (one) => isFolded(one) && !isSame(one, asRead.get(spread)?.get(one.reference)),
      ),

    async write(spreads) {
      await writeLevels(
        spreads.filter(({ entries }) => entries.some(({ kind }) => kind !== 'release')),
      );
      for (const spread of spreads) await writeShares(spread);
    },

    async sharesOf(reference) {
      const query = tables
        .selectFrom('stock_locations_shares')
        .selectAll()
        .where('reference', '=', reference);
      return (await query.orderBy('sequence').execute()).map((row) => ({
        variantId: row.variant_id,
        ...shareIn(row),
      }));
    },

    async stockedIn(place, limit, after = '') {
      const query = tables
        .selectFrom('stock_locations_levels')
        .select('variant_id')
        .where('place_id', '=', place)
        .where('variant_id', '>', after);
      return (await query.orderBy('variant_id').limit(limit).execute()).map(
        (row) => row.variant_id,
      );
    },

    async collectedAt(place) {
      const query = tables
        .selectFrom('stock_locations_shares')
        .select('variant_id')
        .distinct()
        .where('collected_at', '=', place);
      return (await query.execute()).map((row) => row.variant_id);
    },
  };
}

function byVariant<Row extends { variant_id: string }>(rows: readonly Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(row.variant_id) ?? [];
    group.push(row);
    groups.set(row.variant_id, group);
  }
  return groups;
}
