import type { TaxCalculator } from '@mortise/pricing';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { PriceNoteSettings } from './settings.js';

interface NoteNeeds {
  readonly settings: PriceNoteSettings;
  readonly tax: TaxCalculator;
}

interface Shown {
  readonly offer: {
    readonly variants: readonly {
      readonly id: string;
      readonly taxable: boolean;
      readonly requiresShipping: boolean;
    }[];
  };
  readonly variantId: string;
}

/** It says only what is true of this variant, and nothing of tax if the calculator does not tell. */
export function priceNote(
  { settings: { about, deliveryPage }, tax }: NoteNeeds,
  { offer, variantId }: Shown,
  { t }: View,
): VNode | null {
  const variant = about === 'off' ? undefined : offer.variants.find(({ id }) => id === variantId);
  if (!variant) return null;
  const isOfTax = about !== 'delivery' && variant.taxable && tax.pricesIncludeTax !== undefined;
  const isOfDelivery = about !== 'tax' && variant.requiresShipping;
  if (!isOfTax && !isOfDelivery) return null;
  return (
    <p>
      {isOfTax && (tax.pricesIncludeTax ? t('incl. tax') : t('plus tax'))}
      {isOfTax && isOfDelivery && ', '}
      {isOfDelivery &&
        (deliveryPage ? <a href={deliveryPage}>{t('plus delivery')}</a> : t('plus delivery'))}
    </p>
  );
}
