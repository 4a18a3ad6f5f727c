import { formatMoney } from '@mortise/money';
import type { Priced } from '@mortise/sale';
import type { ComponentChildren, VNode } from 'preact';

interface SummaryProps {
  readonly priced: Priced;
  readonly withLines?: boolean;
  readonly children?: ComponentChildren;
}

export function Summary({ priced, withLines = false, children }: SummaryProps): VNode {
  const { subtotal, discount, shipping, tax, total } = priced.totals;
  const lines = withLines ? priced.lines : [];
  return (
    <section class="summary" aria-label="Summary">
      <dl>
        {lines.map(({ quantity, name, variantName, total }) => (
          <Row
            label={`${quantity} × ${name}${variantName && ` (${variantName})`}`}
            value={formatMoney(total)}
          />
        ))}
        <Row label="Subtotal" value={formatMoney(subtotal)} kind={withLines ? 'ruled' : ''} />
        {discount.amount > 0 && <Row label="Discount" value={`−${formatMoney(discount)}`} />}
        {priced.shipping && (
          <Row
            label={priced.shipping.label}
            value={shipping.amount === 0 ? 'Free' : formatMoney(shipping)}
          />
        )}
        {tax.amount > 0 && (
          <Row label={priced.taxIncluded ? 'Included tax' : 'Tax'} value={formatMoney(tax)} />
        )}
        <Row label="Total" value={formatMoney(total)} kind="ruled total" />
      </dl>
      {children}
    </section>
  );
}

export function Row({
  label,
  value,
  kind,
}: {
  readonly label: string;
  readonly value: string;
  readonly kind?: string;
}): VNode {
  return (
    <div class={kind}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}
