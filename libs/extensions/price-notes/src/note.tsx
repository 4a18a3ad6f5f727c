import type { Scoped } from '@mortise/modules';
import type { TaxCalculator } from '@mortise/pricing';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { PriceNoteSettings } from './settings.js';

interface NoteNeeds {
  readonly settings: PriceNoteSettings;
  readonly tax: { readonly pricesIncludeTax?: boolean | undefined };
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
  readonly market?: { readonly id: string } | undefined;
}

/** The note by the settings of the shopper's market, and by whether its prices are gross. */
export function marketsPriceNote(
  { settings, tax }: { readonly settings: Scoped<PriceNoteSettings>; readonly tax: TaxCalculator },
  shown: Shown,
  view: View,
): VNode | null {
  const market = shown.market?.id;
  const pricesIncludeTax = tax.pricesIncludeTaxIn?.(market) ?? tax.pricesIncludeTax;
  return priceNote({ settings: settings.in(market), tax: { pricesIncludeTax } }, shown, view);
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
