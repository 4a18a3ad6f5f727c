import type { Purchase, RefundOrder } from '@mortise/checkout';
import { outstandingOf, shareOf, unshippedUnitsOf } from '@mortise/sale';

/** The refund for what has not shipped, less whatever has been refunded of it already. None, if that leaves nothing. */
export function refundOfRest({ sale, refunds: all }: Purchase): RefundOrder | undefined {
  const refunds = all.filter(({ state }) => state !== 'failed');
  const count = (
    lists: readonly (readonly { variantId: string; quantity: number }[])[],
    id: string,
  ): number =>
    lists
      .flat()
      .reduce((total, { variantId, quantity }) => total + (variantId === id ? quantity : 0), 0);
  const lines = unshippedUnitsOf(sale)
    .map(({ variantId, quantity }) => {
      // Units that were refunded and never came back can only be among these.
      const early =
        count(
          refunds.map((one) => one.lines),
          variantId,
        ) - count([sale.returned, sale.released], variantId);
      return { variantId, quantity: quantity - Math.max(0, early) };
    })
    .filter(({ quantity }) => quantity > 0);
  const part = { lines, shipping: sale.shipped.length === 0 };
  if (lines.length === 0 && !part.shipping) return undefined;

  const order = { saleId: sale.id, key: 'the rest' };
  const kept = refunds.reduce((left, { amount }) => left - amount.amount, sale.paid.amount);
  if (shareOf(sale, part, refunds).amount.amount - outstandingOf(sale) <= kept)
    return { ...order, ...part };
  // Earlier refunds of bare amounts have left less than the goods cost.
  return kept > 0 ? { ...order, amount: kept } : undefined;
}
