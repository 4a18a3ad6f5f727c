import { manyService, type Service } from '@mortise/modules';
import { totalsByVariant, type Availability } from './availability.js';
import type { Units } from './stock.js';

/** Says which variants are made of others, and so take their stock. */
export interface BillOfMaterials {
  /**
   * What one unit takes, by variant id. An absent variant takes its own stock, and so does every
   * part. It runs inside transactions, so it must not use the network.
   */
  partsOf(variantIds: readonly string[]): Promise<ReadonlyMap<string, readonly Units[]>>;
}

/** The service through which modules make goods of other goods. The first to name parts for a variant counts. */
export const BillOfMaterials: Service<BillOfMaterials, 'many'> = manyService('BillOfMaterials');

export async function partsOf(
  variantIds: readonly string[],
  bills: readonly BillOfMaterials[],
): Promise<ReadonlyMap<string, readonly Units[]>> {
  const all = new Map<string, readonly Units[]>();
  for (const bill of variantIds.length > 0 ? bills : []) {
    for (const [variantId, parts] of await bill.partsOf(variantIds)) {
      if (parts.length === 0 || all.has(variantId)) continue;
      const totals = totalsByVariant(parts, 1);
      all.set(
        variantId,
        Array.from(totals, ([id, quantity]) => ({ variantId: id, quantity })),
      );
    }
  }
  return all;
}

/** As many are available as the scarcest part allows. The variant's own figures stay, and decide nothing. */
export function followingParts(
  own: Availability,
  parts: readonly Units[],
  stock: ReadonlyMap<string, Availability>,
): Availability {
  const limits = parts.flatMap(({ variantId, quantity }) => {
    const { available = 0, backorder = false } = stock.get(variantId) ?? {};
    return available === null ? [] : [{ units: Math.floor(available / quantity), backorder }];
  });
  const firm = limits.filter(({ backorder }) => !backorder);
  const counted = (firm.length > 0 ? firm : limits).map(({ units }) => units);
  return {
    ...own,
    parts,
    ownBackorder: own.backorder,
    available: counted.length > 0 ? Math.min(...counted) : null,
    backorder: firm.length === 0 && limits.length > 0,
  };
}
