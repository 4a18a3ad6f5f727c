import type { Inventory } from '@mortise/inventory';
import type { PickUpPlaces } from '@mortise/pricing';
import { addTo } from './spread/spread.js';
import type { StockLocations } from './stock-locations.js';

interface PickUpNeeds {
  readonly inventory: Inventory;
  readonly locations: StockLocations;
}

/** Answers shipping methods. Baskets hold units in no place, so only what sales have counts against one. */
export function createPickUpPlaces({ inventory, locations }: PickUpNeeds): PickUpPlaces {
  return {
    list: () => locations.list(),

    async canSupply(place, lines) {
      if (!(await locations.list()).some(({ id }) => id === place)) return false;
      const goods = lines.filter(({ variant }) => variant.requiresShipping);
      const made = await inventory.partsOf?.(goods.map(({ variant }) => variant.id));
      const wanted = new Map<string, number>();
      for (const { variant, quantity } of goods) {
        for (const part of made?.get(variant.id) ?? [{ variantId: variant.id, quantity: 1 }])
          addTo(wanted, part.variantId, part.quantity * quantity);
      }
      const stock = await inventory.availabilityOf([...wanted.keys()], { place });
      return [...stock.values()].every(
        ({ variantId, backorder, reachable = Infinity }) =>
          backorder || reachable >= (wanted.get(variantId) ?? 0),
      );
    },
  };
}
