import type { Availability, Inventory } from '@mortise/inventory';

/** A file holds a variant's own settings, also while its availability follows its parts. */
export async function ownStockOf(
  inventory: Inventory,
  variantIds: readonly string[],
): Promise<ReadonlyMap<string, Availability>> {
  const stock = new Map(await inventory.availabilityOf(variantIds));
  for (const [id, one] of stock)
    if (one.ownBackorder !== undefined) stock.set(id, { ...one, backorder: one.ownBackorder });
  return stock;
}
