import { inBatches, type Database } from '@mortise/database';
import { sql } from 'kysely';
import type { Entry, PlaceMovementKind, Spread } from '../spread/spread.js';
import type { Tables } from './tables.js';

/** One line of a place's ledger. A variant's lines add up to what the place has of it. */
export interface PlaceMovement {
  readonly place: string;
  readonly variantId: string;
  readonly kind: PlaceMovementKind;
  readonly change: number;
  readonly reference: string;
  readonly at: Date;
}

/** Which lines of a place's ledger to read. */
export interface LedgerQuery {
  readonly variantId?: string | undefined;
  /** 100, if left out. */
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

export interface LedgerStore {
  write(spreads: readonly Spread[], at: Date): Promise<void>;
  /** Newest first. */
  historyOf(variantId: string, reference: string): Promise<Entry[]>;
  movementsOf(place: string, query: LedgerQuery): Promise<PlaceMovement[]>;
  /** Levels that differ from the sum of their movements, and by how much. */
  offLedger(): Promise<{ place_id: string; variant_id: string; excess: number }[]>;
}

export function createLedgerStore(database: Database): LedgerStore {
  const tables = database.tables<Tables>();
  const movements = () => tables.selectFrom('stock_locations_movements');
  return {
    async write(spreads, at) {
      const rows = spreads.flatMap(({ stock, entries }) =>
        entries.map(({ place, ...entry }) => ({
          place_id: place,
          variant_id: stock.variantId,
          at: at.getTime(),
          ...entry,
        })),
      );
      for (const batch of inBatches(rows))
        await database.write(tables.insertInto('stock_locations_movements').values(batch));
    },

    historyOf: (variantId, reference) =>
      movements()
        .select(['place_id as place', 'kind', 'quantity', 'reference'])
        .where('variant_id', '=', variantId)
        .where('reference', '=', reference)
        .orderBy('sequence', 'desc')
        .execute(),

    async movementsOf(place, { variantId, limit = 100, offset = 0 }) {
      const all = movements()
        .selectAll()
        .where('place_id', '=', place)
        .where('kind', '<>', 'release');
      const wanted = variantId === undefined ? all : all.where('variant_id', '=', variantId);
      const rows = await wanted
        .$narrowType<{ kind: PlaceMovementKind }>()
        .orderBy('sequence', 'desc')
        .limit(limit)
        .offset(offset)
        .execute();
      return rows.map(({ variant_id, kind, quantity, reference, at }) => ({
        place,
        variantId: variant_id,
        kind,
        change: quantity,
        reference,
        at: new Date(at),
      }));
    },

    offLedger() {
      const levels = tables
        .selectFrom('stock_locations_levels')
        .select(['place_id', 'variant_id', 'on_hand as units']);
      const moved = movements()
        .select(['place_id', 'variant_id', sql<number>`-quantity`.as('units')])
        .where('kind', '<>', 'release');
      const excess = sql<number>`sum(units)`;
      return tables
        .selectFrom(levels.unionAll(moved).as('sides'))
        .select(['place_id', 'variant_id', excess.as('excess')])
        .groupBy(['place_id', 'variant_id'])
        .having(excess, '<>', 0)
        .execute();
    },
  };
}
