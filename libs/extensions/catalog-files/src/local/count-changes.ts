import { DEFAULT_PLACE, type Inventory, type PlaceLevel } from '@mortise/inventory';
import type { FileVariant, StockDraft } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { localKey } from './local-columns.js';
import type { PlaceCount } from './local-values.js';
import type { Changed } from './price-changes.js';
import { sumOfCounts } from './read-local.js';

/** A row's stock with the total that it comes to, and the places that it counts. */
interface Recount {
  readonly stock: StockDraft;
  readonly counts: readonly Changed<PlaceCount>[];
}

/** Reads where the rows' variants lie, and gives a function that says what a row changes of that. */
export async function countChangesIn(
  rows: readonly FileVariant[],
  inventory: Inventory,
  notes: Notes,
): Promise<(row: FileVariant) => Recount> {
  const ids = rows.flatMap(({ draft, local }) =>
    local?.counts && local.counted !== 'untouched' ? (draft.id ?? []) : [],
  );
  const stored = ids.length > 0 ? await inventory.levelsOf?.(ids) : undefined;

  /** Whatever keeps a row's total out, such as its age, keeps its places out too. */
  function countsToSet(given: FileVariant, levels: readonly PlaceLevel[]): readonly PlaceCount[] {
    const { counts = [], counted } = given.local ?? {};
    const { onHand } = given.stock;
    const sum = sumOfCounts(counts);
    if (given.draft.id === undefined) return (onHand ?? sum) === sum ? counts : [];
    if (counted === 'untouched') return [];
    if (counted === 'some')
      return onHand === 0 && sum > 0 ? [] : counts.filter((one) => one.onHand !== one.exported);
    if ((onHand ?? totalOf(levels)) !== sum) return [];
    const others = levels.filter(
      ({ id }) =>
        (counted === 'all' || id === DEFAULT_PLACE) && !counts.some(({ place }) => place === id),
    );
    for (const level of others)
      if (level.onHand !== 0 && !isStandIn(level, levels)) warnOfEmptied(level, given.row);
    return [
      ...counts.filter(({ isKept }) => !isKept),
      ...others.map(({ id }) => ({ place: id, onHand: 0 })),
    ];
  }

  function warnOfEmptied({ name, onHand }: PlaceLevel, row: number): void {
    const reason = 'counted without a place that had stock';
    const message = `${quoted(name)} had ${onHand}, which the file's counts replace. To count only some places, import a sheet of SKU and "Stock / PLACE".`;
    notes.warning({ code: 'place-emptied', message, reason, row });
  }

  return (given) => {
    const { row, stock, local, draft } = given;
    if (!local?.counts) return { stock, counts: [] };
    const levels = stored?.get(draft.id ?? '') ?? [];
    let total = totalOf(levels);
    const counts = countsToSet(given, levels).flatMap((change) => {
      const { place, onHand, exported, isNew } = change;
      const { name = place, onHand: had = 0 } = levels.find(({ id }) => id === place) ?? {};
      if (onHand === had && !isNew) return [];
      if (draft.id !== undefined && exported !== undefined && exported !== had) {
        const message = `The stock there has gone from ${exported} to ${had}. ${onHand} is taken as what is on the shelf now.`;
        notes.warning({
          code: 'stock-recounted',
          message,
          row,
          column: localKey('quantity', place),
        });
      }
      total += onHand - had;
      return [{ change, detail: `stock at ${name}: ${isNew ? 'none' : had} → ${onHand}` }];
    });
    return { stock: counts.length > 0 ? { ...stock, onHand: total } : stock, counts };
  };
}

function totalOf(levels: readonly PlaceLevel[]): number {
  return levels.reduce((sum, { onHand }) => sum + onHand, 0);
}

/** What a file of products counted lies in the default place, until another file says where it is. */
function isStandIn({ id, onHand }: PlaceLevel, levels: readonly PlaceLevel[]): boolean {
  return id === DEFAULT_PLACE && onHand === totalOf(levels);
}
