import type { Inventory } from '@mortise/inventory';
import type { AuditCheck } from '@mortise/modules';
import type { Books } from './books.js';

/** Checks the places' own records. That they lag behind inventory's is no fault: the next change catches up. */
export function createAudit({
  books,
  inventory,
}: {
  readonly books: Books;
  readonly inventory: Inventory;
}): AuditCheck {
  return {
    name: 'places against their ledgers',
    async *discrepancies() {
      for (const { place_id, variant_id, excess } of await books.ledger.offLedger())
        yield `Place ${place_id} has ${Math.abs(excess)} ${excess > 0 ? 'more' : 'fewer'} of ${variant_id} than its ledger adds up to.`;

      const locations = await books.locations.read();
      if (locations.length === 0) return;
      for await (const stock of inventory.allStock()) {
        for (const spread of await books.spreads.read(stock, locations)) {
          const { variantId } = spread.stock;
          const allocatedIn = spread.shares.flatMap(({ places }) => [...places.keys()]);
          for (const place of new Set([...spread.levels.keys(), ...allocatedIn])) {
            if (!locations.some(({ id }) => id === place))
              yield `Variant ${variantId} lies in ${place}, which is no place.`;
            if (spread.allocated(place) > spread.onHand(place))
              yield `Place ${place} has allocated ${spread.allocated(place)} of ${variantId}, but has ${spread.onHand(place)}.`;
          }
        }
      }
    },
  };
}
