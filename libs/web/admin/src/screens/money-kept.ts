import type { Purchase } from '@mortise/checkout';

/** What the method for the rest has paid and not had back, in minor units. A refund goes there before it goes to a part. */
export function keptOfMethod({ sale, partPayments = [] }: Purchase): number {
  const ofParts = partPayments.reduce(
    (all, { amount, returned, sentByHand }) =>
      all + amount.amount - returned.amount - (sentByHand?.amount ?? 0),
    0,
  );
  return Math.max(0, sale.paid.amount - sale.refunded.amount - ofParts);
}
