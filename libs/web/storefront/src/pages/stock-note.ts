import type { OfferedVariant } from '@mortise/sale';

export function canBuy({ available, backorder }: OfferedVariant): boolean {
  return available !== 0 || backorder;
}

/** `mine` is what the shopper's own basket holds, which is no longer available to anyone. */
export function stockNote({ available, backorder }: OfferedVariant, mine: number): string {
  const yours = mine > 0 ? `, ${mine} in your basket` : '';
  if (available === null) return `In stock${yours}`;
  if (available > 0) return `${available} available${yours}`;
  if (backorder) return `On backorder${yours}`;
  return mine > 0 ? `No more available${yours}` : 'Sold out';
}
