import { createHash } from 'node:crypto';
import type { AddressInput } from '@mortise/address';
import { lineIdOf, type BasketLine } from '@mortise/basket';

/** Marks which goods a page showed. Another device can swap them for others at the same total. */
export function markOfLines({
  id,
  lines,
}: {
  readonly id: string;
  readonly lines: readonly Pick<BasketLine, 'id' | 'variantId' | 'quantity'>[];
}): string {
  return markOf([id, ...lines.map((line) => `${lineIdOf(line)} ${line.quantity}`).sort()]);
}

/** Marks what a page's total was worked out for. */
export function markOfDelivery(
  { country, region, postalCode }: AddressInput,
  shippingMethod: string | undefined,
): string {
  return markOf([country, region, postalCode, shippingMethod].map((part) => part ?? ''));
}

function markOf(parts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 16);
}
