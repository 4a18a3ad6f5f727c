import type { Address } from '@mortise/address';
import type { Priced, PricedLine, SalePart } from '@mortise/sale';
import type { ComponentChildren, VNode } from 'preact';
import type { View } from './view.js';

/** A label and its value, inside a `<dl>`. */
export function Fact({
  label,
  kind,
  children,
}: {
  readonly label: string;
  readonly kind?: string;
  readonly children?: ComponentChildren;
}): VNode {
  return (
    <div class={kind}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** What a basket or a sale comes to. */
export function Totals(
  { priced, withLines = false }: { readonly priced: Priced; readonly withLines?: boolean },
  { t, money }: View,
): VNode {
  const { subtotal, shipping, tax, total } = priced.totals;
  return (
    <dl>
      {withLines &&
        priced.lines.map((line) => (
          <Fact label={lineText(line, line.quantity)}>{money(line.total)}</Fact>
        ))}
      <Fact label={t('Subtotal')} kind={withLines ? 'ruled' : ''}>
        {money(subtotal)}
      </Fact>
      {priced.discounts
        .filter(({ amount }) => amount.amount > 0)
        .map(({ label, amount }) => (
          <Fact label={t(label)}>−{money(amount)}</Fact>
        ))}
      {priced.shipping && (
        <Fact label={t(priced.shipping.label)}>
          {shipping.amount === 0 ? t('Free') : money(shipping)}
        </Fact>
      )}
      {tax.amount > 0 && (
        <Fact label={priced.taxIncluded ? t('Included tax') : t('Tax')}>{money(tax)}</Fact>
      )}
      <Fact label={t('Total')} kind="ruled total">
        {money(total)}
      </Fact>
    </dl>
  );
}

/** An address as on a parcel. */
export function PostalAddress({ address }: { readonly address: Address }, { locale }: View): VNode {
  const { name, line1, line2, city, region, postalCode, country } = address;
  const town = [city, region, postalCode].filter(Boolean).join(' ');
  const land = country && new Intl.DisplayNames(locale, { type: 'region' }).of(country);
  return (
    <address>
      {[name, line1, line2, town, land].filter(Boolean).map((line) => (
        <div>{line}</div>
      ))}
    </address>
  );
}

/** Some of a sale's units in words, such as `2 × Mug (blue)`. */
export function unitsText({ lines }: Priced, units: SalePart['lines']): string {
  return units
    .flatMap(({ variantId, quantity }) =>
      lines.filter((line) => line.variantId === variantId).map((line) => lineText(line, quantity)),
    )
    .join(', ');
}

function lineText({ name, variantName }: PricedLine, quantity: number): string {
  return `${quantity} × ${name}${variantName && ` (${variantName})`}`;
}
