import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { MovementKind, Stock, Units } from './stock.js';

/** The id of the place that every shop has. */
export const DEFAULT_PLACE = 'default';

/** Somewhere that stock lies. */
export interface Place {
  readonly id: string;
  readonly name: string;
}

/** What one place has of a variant. */
export interface PlaceLevel extends Place {
  readonly onHand: number;
  /** Set aside for sales, paid or not. */
  readonly allocated: number;
}

/** Which places can serve a buyer. Each member narrows them. */
export interface Reach {
  /** The buyer is in one of these. Empty is any country. */
  readonly countries?: readonly string[] | undefined;
  /** The goods are to be sent, which rules out a place where they can only be collected. */
  readonly isDelivery?: boolean | undefined;
  /** The buyer collects here, so no other place counts. */
  readonly place?: string | undefined;
  /** Variants that need not travel, and may come from any place. */
  readonly except?: readonly string[] | undefined;
}

/** Units that are set aside in a place. */
export interface Allocation extends Units {
  readonly place: Place;
}

/** Where a movement happened. With neither member, `StockPlaces` decides. */
export interface Whereabouts {
  readonly place?: string | undefined;
  /** The units are those that were last released under this reference. */
  readonly releasedBy?: string | undefined;
}

/** A change of stock that is about to be written. */
export interface StockChange extends Whereabouts {
  readonly kind: MovementKind;
  readonly reference: string;
  readonly variants: readonly { readonly before: Stock; readonly after: Stock }[];
}

/** Inventory's callback for where stock lies. It runs inside transactions, so it must not use the network. */
export interface StockPlaces {
  /** Every place, the first to be used first. */
  list(): Promise<readonly Place[]>;
  /** The place with this name, which is made if there is none. Absent if places cannot be made. */
  named?(name: string): Promise<Place>;
  /** By variant id. A variant's levels add up to what it has on hand. */
  levelsOf(stock: readonly Stock[]): Promise<ReadonlyMap<string, readonly PlaceLevel[]>>;
  /** The units within reach that no sale has been allocated, by variant id. An absent variant has no such limit. */
  reachable(stock: readonly Stock[], reach: Reach): Promise<ReadonlyMap<string, number>>;
  /** Sets a sale's units aside. Call `lock` before any change: it locks their stock, and reads it. */
  allocate(
    sale: { readonly reference: string; readonly units: readonly Units[]; readonly reach: Reach },
    lock: () => Promise<readonly Stock[]>,
  ): Promise<void>;
  /** What is set aside under a reference. */
  allocationsOf(reference: string): Promise<readonly Allocation[]>;
  /** Follows a change while its stock is locked, or refuses it by throwing. */
  follow(change: StockChange): Promise<void>;
}

/** The service through which inventory learns where stock lies. */
export const StockPlaces: Service<StockPlaces, 'one'> = oneService('StockPlaces');

const only: Place = { id: DEFAULT_PLACE, name: 'Main stock' };

/** The default: all stock lies in one place, and reaches everyone. */
export const onePlace: StockPlaces = {
  list: () => Promise.resolve([only]),
  levelsOf: (stock) =>
    Promise.resolve(
      new Map(
        stock.map(({ variantId, onHand, committed }) => [
          variantId,
          [{ ...only, onHand, allocated: Math.min(onHand, committed) }],
        ]),
      ),
    ),
  reachable: () => Promise.resolve(new Map()),
  allocate: () => Promise.resolve(),
  allocationsOf: () => Promise.resolve([]),
  follow({ place = DEFAULT_PLACE }) {
    if (place === DEFAULT_PLACE) return Promise.resolve();
    const message = `There is no place "${place}".`;
    return Promise.reject(new MortiseError('not-found', 'place-not-found', message));
  },
};
