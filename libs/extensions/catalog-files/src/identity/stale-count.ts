import type { Availability, Inventory } from '@mortise/inventory';
import type { FileProduct, FileVariant, StockDraft } from '../catalog-format.js';
import type { Notes } from '../findings.js';
import { exportMarkIn } from './export-mark.js';
import { isFromFile, ledgerOf } from './ledger.js';

interface Surroundings {
  readonly inventory: Inventory;
  readonly notes: Notes;
  /** Whether the file came from a shop like this one. */
  readonly isExport: boolean;
  /** What the ledger calls this file. */
  readonly reference: string;
  /** Whether a count of 1 may only mean "in stock". */
  readonly countsMayBeFlags: boolean;
}

/** What a row changes of a stored variant's stock. A count that is only old changes nothing. */
export async function stockChangeOf(
  given: FileVariant,
  { onlyStock }: FileProduct,
  stock: Availability,
  surroundings: Surroundings,
): Promise<StockDraft> {
  const { inventory, notes, isExport, reference, countsMayBeFlags } = surroundings;
  const { onHand, backorder = stock.backorder } = given.stock;
  const isYes = countsMayBeFlags && onHand === 1 && (stock.onHand > 0 || !stock.tracked);
  const tracked = isYes ? stock.tracked : await isTrackedAfter(given, stock, surroundings);
  const settings = {
    ...(tracked !== stock.tracked && { tracked }),
    ...(backorder !== stock.backorder && { backorder }),
  };
  // A count of some places says nothing of the total.
  if (isYes || given.local?.counted === 'some') return settings;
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
    reference,
  };
  const age = onHand > stock.onHand ? await ageOf(sought, stock, inventory) : 'new';
  // The merchant's own sheet of counts has no other purpose than to set them.
  const isStocktake = given.draft.price === undefined && !onlyStock && !isExport;
  if (age === 'old' && !isStocktake) {
    const message = `The stock was ${onHand} before units were shipped, and stays ${stock.onHand}. If ${onHand} is a new count, import it in a sheet of only SKU and Stock, or in a new export.`;
    notes.warning({ code: 'stock-kept', message, ...place });
    return settings;
  }
  // The ledger has only totals, so shipments from a place that the file leaves out hide a count's age.
  const mayBeOld =
    onHand > stock.onHand &&
    given.local?.counts?.some(({ isKept }) => isKept) === true &&
    (await hasShippedSince(reference, stock.variantId, inventory));
  if (mayBeOld || age === 'old' || (age === 'doubtful' && !isStocktake) || exported !== undefined) {
    const message = `The stock has gone from ${exported ?? onHand} to ${stock.onHand}. ${onHand} is taken as what is on the shelf now.`;
    notes.warning({ code: 'stock-recounted', message, ...place });
  }
  return { ...settings, onHand };
}

interface Sought {
  readonly count: number;
  /** Otherwise only the figures that somebody counted are looked at. */
  readonly atAnyMoment: boolean;
  /** Otherwise a figure from before the last count that a file gave may be a coincidence. */
  readonly ofAnyAge: boolean;
  readonly reference: string;
}

/**
 * A count is old if the stock stood at it, and units were shipped afterwards. A feed comes back to
 * its earlier figures by chance, so those are only doubtful, unless other files gave every count since.
 */
async function ageOf(
  { count, atAnyMoment, ofAnyAge, reference }: Sought,
  { variantId, onHand }: Availability,
  inventory: Inventory,
): Promise<'old' | 'doubtful' | 'new'> {
  let [level, hasShipped, isDoubtful] = [onHand, false, false];
  const laterFiles = new Set<string>();
  for await (const movement of ledgerOf(inventory, variantId)) {
    const { kind, onHandChange } = movement;
    if (hasShipped && level === count && (atAnyMoment || kind === 'count')) {
      const isSameFile = movement.reference === reference && !laterFiles.has(reference);
      if (ofAnyAge || laterFiles.size === 0 || isSameFile) return 'old';
      isDoubtful = true;
    }
    if (isFromFile(movement)) laterFiles.add(movement.reference);
    if (isDoubtful && laterFiles.has(reference)) break;
    hasShipped ||= kind === 'shipment';
    level -= onHandChange;
  }
  return isDoubtful ? 'doubtful' : 'new';
}

async function hasShippedSince(
  reference: string,
  variantId: string,
  inventory: Inventory,
): Promise<boolean> {
  let hasShipped = false;
  for await (const movement of ledgerOf(inventory, variantId)) {
    if (movement.reference === reference) return hasShipped;
    hasShipped ||= movement.kind === 'shipment';
  }
  return false;
}

/** A blank count ends tracking only where that began as a way to mark the variant out of stock. */
async function isTrackedAfter(
  { row, stock: given, sellsUncounted }: FileVariant,
  stock: Availability,
  { inventory, notes, isExport }: Surroundings,
): Promise<boolean> {
  let { tracked = stock.tracked } = given;
  if (sellsUncounted && stock.tracked && stock.onHand === 0) {
    tracked = await hasHadUnits(stock.variantId, inventory);
    const message = 'The row gives no quantity, so the variant stays sold out.';
    if (tracked) notes.warning({ code: 'stock-missing', message, row, column: 'quantity' });
  }
  if (stock.tracked && !tracked && !isExport) {
    const message = 'The stock is no longer tracked, so any number can be sold.';
    notes.warning({ code: 'stock-untracked', message, reason: 'made untracked', row });
  }
  return tracked;
}

async function hasHadUnits(variantId: string, inventory: Inventory): Promise<boolean> {
  for await (const { onHandChange } of ledgerOf(inventory, variantId))
    if (onHandChange > 0) return true;
  return false;
}
