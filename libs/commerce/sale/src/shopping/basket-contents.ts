import type { Basket, BasketLine } from '@mortise/basket';
import type { Shortage } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { variantName, type ProductRepository, type SellableVariant } from '@mortise/product';

export interface SellableLine extends BasketLine {
  readonly variant: SellableVariant;
}

export interface Contents {
  readonly sellable: readonly SellableLine[];
  /** Lines whose variant is unknown, or whose product is not published. */
  readonly withdrawn: readonly (BasketLine & { readonly name: string | null })[];
}

export async function contentsOf(basket: Basket, products: ProductRepository): Promise<Contents> {
  const variants = await products.findVariants(basket.lines.map(({ variantId }) => variantId));
  const lines = basket.lines.map((line) => ({ line, variant: variants.get(line.variantId) }));
  return {
    sellable: lines.flatMap(({ line, variant }) =>
      variant?.product.published ? [{ variant, ...line }] : [],
    ),
    withdrawn: lines.flatMap(({ line, variant }) =>
      variant?.product.published ? [] : [{ ...line, name: variant ? fullName(variant) : null }],
    ),
  };
}

/** Inventory knows variants only by id. A shopper needs their names. */
export function insufficientStock(
  shortages: readonly Shortage[],
  contents: Contents,
): MortiseError {
  const sentences = shortages.map(({ variantId, available }) => {
    const line = contents.sellable.find((one) => one.variantId === variantId);
    const name = line ? fullName(line.variant) : variantId;
    return available === 0 ? `${name} is sold out.` : `Only ${available} of ${name} available.`;
  });
  return new MortiseError('conflict', 'insufficient-stock', sentences.join(' '), {
    shortages: shortages.map(({ variantId, wanted, available }) => ({
      variantId,
      wanted,
      available,
    })),
  });
}

function fullName(variant: SellableVariant): string {
  const options = variantName(variant);
  return options === '' ? variant.product.name : `${variant.product.name} (${options})`;
}
