import type { Availability } from '@mortise/inventory';
import { variantName, type SellableVariant } from '@mortise/product';
import type { GridPage } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';

export type StockRow = Availability & { readonly variant: SellableVariant };

export function stockName({ variant }: StockRow): string {
  return [variant.product.name, variantName(variant)].filter(Boolean).join(' · ');
}

/** In the order asked for, without variants that have been removed. */
export async function stockRows(
  { products, inventory }: AdminNeeds,
  ids: readonly string[],
): Promise<StockRow[]> {
  const [variants, stock] = [await products.findVariants(ids), await inventory.availabilityOf(ids)];
  return ids.flatMap((id) => {
    const [variant, availability] = [variants.get(id), stock.get(id)];
    return variant && availability ? [{ ...availability, variant }] : [];
  });
}

export async function lowStockRows(
  needs: AdminNeeds,
  limit: number,
  offset: number,
): Promise<GridPage<StockRow>> {
  const low = await needs.inventory.lowStock(needs.settings.lowStock, limit + 1, offset);
  const items = await stockRows(
    needs,
    low.slice(0, limit).map(({ variantId }) => variantId),
  );
  return { items, nextCursor: low.length > limit ? String(offset + limit) : null };
}
