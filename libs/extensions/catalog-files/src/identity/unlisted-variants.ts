import type { Availability, Inventory } from '@mortise/inventory';
import { variantName, type Product, type Variant } from '@mortise/product';
import type { FileVariant } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import type { FileNames } from './file-names.js';
import type { Identified } from './identify.js';
import { isFromFile, ledgerOf } from './ledger.js';

interface Surroundings {
  readonly inventory: Inventory;
  readonly file: FileNames;
  readonly notes: Notes;
  /** Of every variant that the rows mean or the product has. */
  readonly stock: ReadonlyMap<string, Availability>;
}

/** A stored product's rows, with the stock that they may set given the variants that it has already. */
export async function besideStoredVariants(
  given: Identified,
  stored: Product,
  surroundings: Surroundings,
): Promise<readonly FileVariant[]> {
  const { file, notes, stock } = surroundings;
  const listed = new Set(given.variants.map(({ draft }) => draft.id));
  const unlisted = stored.variants.filter(({ id }) => !listed.has(id));
  const isTracked = ({ id }: Variant): boolean => stock.get(id)?.tracked === true;
  const replaces =
    (given.draft.optionNames ?? stored.optionNames).length !== stored.optionNames.length &&
    given.variants.some(({ draft, leftOutIfNew }) => draft.id !== undefined || !leftOutIfNew);

  // One whose SKU the file has elsewhere moves there.
  const removed = replaces ? unlisted.filter(({ sku }) => !sku || !file.hasSku(sku)) : [];
  if (removed.length > 0) {
    const names = removed.slice(0, 10).map((one) => quoted(variantName(one) || stored.name));
    const message = `The product's options change, which removes ${names.join(', ')}${removed.length > 10 ? ' and more' : ''}. A file that lists them again brings them back with their stock.`;
    notes.warning({ code: 'variants-removed', message, row: given.row, column: 'option1Name' });
  }

  const absent = replaces ? undefined : unlisted.find(isTracked);
  const kept = await sharesToKeep(given.variants, absent, surroundings);
  const inheritsTracking = replaces ? unlisted.some(isTracked) : stored.variants.every(isTracked);
  return given.variants.map((row) => {
    const { onHand = 0 } = stock.get(row.draft.id ?? '') ?? {};
    if (kept.has(row)) return { ...row, stock: { ...row.stock, onHand } };
    const isSilent = row.stock.tracked === undefined && !row.sellsUncounted && !row.leftOutIfNew;
    if (row.draft.id !== undefined || !isSilent || !inheritsTracking) return row;
    const message =
      "The product's stock is tracked and this new variant has no quantity, so it is sold out.";
    notes.warning({ code: 'stock-missing', message, row: row.row });
    return { ...row, stock: { ...row.stock, tracked: true } };
  });
}

/** A shared count is judged as a whole, since its shares change with the rows that a file has. */
async function sharesToKeep(
  rows: readonly FileVariant[],
  absent: Variant | undefined,
  { inventory, notes, stock }: Surroundings,
): Promise<ReadonlySet<FileVariant>> {
  const kept = new Set<FileVariant>();
  for (const row of new Set(rows.flatMap(({ sharesCountOf }) => sharesCountOf ?? []))) {
    const sharers = rows.filter(({ sharesCountOf }) => sharesCountOf === row);
    const count = sharers.reduce((sum, one) => sum + (one.stock.onHand ?? 0), 0);
    if (count === 0) continue;
    let [onHand, shipped] = [0, 0];
    for (const one of sharers.flatMap(({ draft }) => stock.get(draft.id ?? '') ?? [])) {
      onHand += one.onHand;
      shipped += await shippedSinceImport(one.variantId, inventory);
    }
    if (!absent && (shipped === 0 || onHand + shipped !== count)) continue;
    const message = absent
      ? `The stock of ${count} may be shared with ${quoted(variantName(absent))}, which the file leaves out, so each variant keeps its own. List every variant, or remove that one.`
      : `The stock was ${count} before units were shipped, and stays ${onHand}. If ${count} is a new count, import each variant's in a sheet of only SKU and Stock, or in a new export.`;
    notes.warning({ code: 'stock-kept', message, row, column: 'quantity' });
    for (const one of sharers) kept.add(one);
  }
  return kept;
}

async function shippedSinceImport(variantId: string, inventory: Inventory): Promise<number> {
  let shipped = 0;
  for await (const movement of ledgerOf(inventory, variantId)) {
    if (isFromFile(movement)) break;
    if (movement.kind === 'shipment') shipped -= movement.onHandChange;
  }
  return shipped;
}
