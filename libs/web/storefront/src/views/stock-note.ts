import type { OfferedVariant } from '@mortise/sale';
import type { Translate } from '@mortise/web-kit';

export function canBuy({ available, backorder }: OfferedVariant): boolean {
  return available !== 0 || backorder;
}

/** `mine` is what the shopper's own basket holds, which is no longer available to anyone. */
export function stockNote(
  { available, backorder }: OfferedVariant,
  mine: number,
  t: Translate,
): string {
  const yours = mine > 0 ? `, ${t('{count} in your basket', { count: mine })}` : '';
  if (available === null) return t('In stock') + yours;
  if (available > 0) return t('{count} available', { count: available }) + yours;
  if (backorder) return t('On backorder') + yours;
  return mine > 0 ? t('No more available') + yours : t('Sold out');
}
