import { DEFAULT_PLACE, type Inventory } from '@mortise/inventory';
import type { FileVariant } from '../catalog-format.js';
import { sumOfCounts } from './read-local.js';

/** Gives a function that adds to a row's total what lies in the places that a platform's file does not name. */
export async function keptPlacesOf(
  rows: readonly FileVariant[],
  inventory: Inventory,
): Promise<(row: FileVariant) => FileVariant> {
  const ids = rows.flatMap(({ draft, local }) =>
    local?.counted === 'locations' ? (draft.id ?? []) : [],
  );
  const stored = ids.length > 0 ? await inventory.levelsOf?.(ids) : undefined;

  return (row) => {
    const { draft, stock, local } = row;
    if (local?.counted !== 'locations' || stock.onHand === undefined) return row;
    const { counts = [] } = local;
    const kept = (stored?.get(draft.id ?? '') ?? [])
      .filter(({ id, onHand }) => onHand !== 0 && id !== DEFAULT_PLACE)
      .filter(({ id }) => !counts.some(({ place }) => place === id))
      .map(({ id, onHand }) => ({ place: id, onHand, isKept: true }));
    return {
      ...row,
      stock: { ...stock, onHand: stock.onHand + sumOfCounts(kept) },
      local: { ...local, counts: [...counts, ...kept] },
    };
  };
}
