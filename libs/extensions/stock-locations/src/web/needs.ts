import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { variantName, type ProductRepository } from '@mortise/product';
import type { StockLocations } from '../stock-locations.js';

export interface WebNeeds {
  readonly database: Database;
  readonly locations: StockLocations;
  readonly inventory: Inventory;
  readonly products: ProductRepository;
}

/** By id, for those variants that the catalogue still has. */
export async function namesOf(
  { products }: WebNeeds,
  ids: readonly string[],
): Promise<Map<string, string>> {
  const variants = [...(await products.findVariants(ids)).values()];
  return new Map(
    variants.map((one) => [
      one.id,
      [one.product.name, variantName(one)].filter(Boolean).join(' · '),
    ]),
  );
}

/** As `namesOf`, or `variant-not-found`. */
export async function requireVariants(
  needs: WebNeeds,
  ids: readonly string[],
): Promise<Map<string, string>> {
  const names = await namesOf(needs, ids);
  const unknown = ids.find((id) => !names.has(id));
  if (unknown === undefined) return names;
  throw new MortiseError('not-found', 'variant-not-found', `There is no variant "${unknown}".`);
}
