import type { Reach, Units } from '@mortise/inventory';
import { oneService, type Service } from '@mortise/modules';
import type { StockLocation } from './location.js';

/** Units of a sale that need a place. */
export interface UnitsToPlace extends Units {
  /** The places that can serve the buyer, by priority, each with the units that no sale has yet. */
  readonly places: readonly (StockLocation & { readonly free: number })[];
}

/** Units to take from the place with this id. */
export interface PickedUnits extends Units {
  readonly place: string;
}

/** Decides where a sale's units come from. It runs under the stock locks, so it must not use the network. */
export interface PlacePicker {
  /** An answer that takes more than is wanted or free fails the sale. What it leaves out goes by priority. */
  pick(wanted: readonly UnitsToPlace[], reach: Reach): Promise<readonly PickedUnits[]>;
}

/** The service through which an app chooses how places are picked. */
export const PlacePicker: Service<PlacePicker, 'one'> = oneService('PlacePicker');

/** The default: all that the first place has, spilling into the next. */
export const byPriority: PlacePicker = {
  pick: (wanted) =>
    Promise.resolve(
      wanted.flatMap(({ variantId, quantity, places }) => {
        let left = quantity;
        return places.flatMap(({ id, free }) => {
          const taken = Math.min(left, free);
          left -= taken;
          return taken > 0 ? { variantId, place: id, quantity: taken } : [];
        });
      }),
    ),
};
