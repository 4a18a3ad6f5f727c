import type { ProductDraft } from '@mortise/catalog';
import { money, percentOf, type Money } from '@mortise/money';
import type { Product } from '@mortise/product';
import type { View } from '@mortise/web-kit';

/** What to do to each product. `by` is minor units or a percentage, and below zero it lowers. */
export type Change =
  | { readonly kind: 'publish' | 'hide' }
  | { readonly kind: 'set' | 'amount' | 'percent'; readonly by: number };

/** A product is `unfit` if it is archived and is to be published, or if lowering leaves one of its prices at nothing. */
export function draftFor(product: Product, change: Change): ProductDraft | 'same' | 'unfit' {
  const { handle } = product;
  if (!('by' in change)) {
    const published = change.kind === 'publish';
    if (product.published === published) return 'same';
    return product.archived ? 'unfit' : { handle, published, variants: [] };
  }
  const variants = product.variants.map(({ id, optionValues, price }) => ({
    id,
    optionValues,
    price: money(amountAfter(price, change), price.currency),
  }));
  const changed = variants.filter(
    ({ price }, index) => price.amount !== product.variants[index]?.price.amount,
  );
  if (changed.length === 0) return 'same';
  const isUnfit = change.kind !== 'set' && changed.some(({ price }) => price.amount <= 0);
  return isUnfit ? 'unfit' : { handle, variants };
}

function amountAfter(price: Money, { kind, by }: Extract<Change, { by: number }>): number {
  if (kind === 'set') return by;
  if (kind === 'amount') return price.amount + by;
  return price.amount + Math.sign(by) * percentOf(price, Math.abs(by)).amount;
}

export function changeText(change: Change, { t, money: format, locale }: View): string {
  if (!('by' in change)) return change.kind === 'publish' ? t('Publish') : t('Hide');
  const size = Math.abs(change.by);
  const by =
    change.kind === 'percent'
      ? (size / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 4 })
      : format(size);
  if (change.kind === 'set') return t('Set prices to {by}', { by });
  return change.by < 0 ? t('Lower prices by {by}', { by }) : t('Raise prices by {by}', { by });
}
