import type { Generated } from 'kysely';
import type { Entry } from '../spread/spread.js';

export interface ShareRow {
  variant_id: string;
  reference: string;
  quantity: number;
  committed: number;
  /** A `Reach` as JSON. */
  reach: string;
  /** The place of that reach, if it has one. */
  collected_at: string | null;
  /** Pairs of a place and its units, as JSON. */
  places: string;
}

/** The rows of a variant change only under inventory's lock on that variant. */
export interface Tables {
  /** A place with none of a variant has no row. */
  stock_locations_levels: { variant_id: string; place_id: string; on_hand: number };
  stock_locations_shares: ShareRow & { sequence: Generated<number> };
  stock_locations_movements: {
    sequence: Generated<number>;
    place_id: string;
    variant_id: string;
    kind: Entry['kind'];
    quantity: number;
    reference: string;
    at: number;
  };
}
