import type { Availability, Inventory } from '@mortise/inventory';
import type { FileProduct, FileVariant, StockDraft } from '../catalog-format.js';
import type { Notes } from '../findings.js';
import { exportMarkIn } from './export-mark.js';

/** The ledger's reference for a file's counts begins with this. */
export const IMPORT_REFERENCE = 'import ';
const MOVEMENTS_PER_READ = 500;

interface Surroundings {
  readonly inventory: Inventory;
  readonly notes: Notes;
  /** Whether the file came from a shop like this one. */
  readonly isExport: boolean;
}

/** What a row changes of a stored variant's stock. A count that is only old changes nothing. */
export async function stockChangeOf(
  given: FileVariant,
  { onlyStock }: FileProduct,
  stock: Availability,
  { inventory, notes, isExport }: Surroundings,
): Promise<StockDraft> {
  const { onHand, tracked = stock.tracked, backorder = stock.backorder } = given.stock;
  const settings = {
    ...(tracked !== stock.tracked && { tracked }),
    ...(backorder !== stock.backorder && { backorder }),
  };
  const exported = exportMarkIn(given.asExported)?.onHand;
  // An equal count is not written, because it would undo a shipment that is made in the meantime.
  if (onHand === undefined || onHand === stock.onHand || onHand === exported) return settings;
  // A count that was edited in an up-to-date export is meant.
  if (exported === stock.onHand) return { ...settings, onHand };

  const place = { row: given.row, column: 'quantity' };
  // An export may be of any moment. One that does not say what it held may also be of any age.
  const sought = {
    count: onHand,
    atAnyMoment: isExport,
    ofAnyAge: isExport && exported === undefined,
  };
  const isOld = onHand > stock.onHand && (await hasShippedSince(sought, stock, inventory));
  // The merchant's own sheet of counts has no other purpose than to set them.
  const isStocktake = given.draft.price === undefined && !onlyStock && !isExport;
  if (isOld && !isStocktake) {
    const message = `The stock was ${onHand} before units were shipped, and stays ${stock.onHand}. If ${onHand} is a new count, import it in a sheet of only SKU and Stock, or in a new export.`;
    notes.warning({ code: 'stock-kept', message, ...place });
    return settings;
  }
  if (isOld || exported !== undefined) {
    const message = `The stock has gone from ${exported ?? onHand} to ${stock.onHand}. ${onHand} is taken as what is on the shelf now.`;
    notes.warning({ code: 'stock-recounted', message, ...place });
  }
  return { ...settings, onHand };
}

interface Sought {
  readonly count: number;
  /** Otherwise only the figures that somebody counted are looked at. */
  readonly atAnyMoment: boolean;
  /** Otherwise the search ends at the last count that a file gave. */
  readonly ofAnyAge: boolean;
}

/** Whether the stock stood at the count, and units were shipped afterwards. */
async function hasShippedSince(
  { count, atAnyMoment, ofAnyAge }: Sought,
  { variantId, onHand }: Availability,
  inventory: Inventory,
): Promise<boolean> {
  let [level, hasShipped] = [onHand, false];
  for (let offset = 0; ; offset += MOVEMENTS_PER_READ) {
    const movements = await inventory.movementsOf(variantId, MOVEMENTS_PER_READ, offset);
    for (const { kind, onHandChange, reference } of movements) {
      if (hasShipped && level === count && (atAnyMoment || kind === 'count')) return true;
      if (!ofAnyAge && kind === 'count' && reference.startsWith(IMPORT_REFERENCE)) return false;
      hasShipped ||= kind === 'shipment';
      level -= onHandChange;
    }
    if (movements.length < MOVEMENTS_PER_READ) return false;
  }
}
