import type { Priced } from '@mortise/pricing';
import { Fact, type View } from '@mortise/web-core';
import type { VNode } from 'preact';
import { LineNotes } from './line-notes.js';
import { taxLinesOf } from './tax-lines.js';
import { lineText } from './units-text.js';

/** What a basket or a sale comes to. */
export function Totals(
  { priced, withLines = false }: { readonly priced: Priced; readonly withLines?: boolean },
  { t, money, locale }: View,
): VNode {
  const { subtotal, shipping, total } = priced.totals;
  return (
    <dl>
      {withLines &&
        priced.lines.map((line) => (
          <Fact label={[lineText(line, line.quantity), <LineNotes line={line} />]}>
            {money(line.total)}
          </Fact>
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
      {priced.fees?.map(({ label, amount }) => (
        <Fact label={t(label)}>{money(amount)}</Fact>
      ))}
      {taxLinesOf(priced, { t, locale }).map(({ label, amount }) => (
        <Fact label={label}>{money(amount)}</Fact>
      ))}
      <Fact label={t('Total')} kind="ruled total">
        {money(total)}
      </Fact>
    </dl>
  );
}
