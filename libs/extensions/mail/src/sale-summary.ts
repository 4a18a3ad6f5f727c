import { addressLines, type Address } from '@mortise/address';
import type { Purchase } from '@mortise/checkout';
import { labelledValuesOf, type LabelledValue } from '@mortise/fields';
import { lineOf, type LineUnits, type PricedLine, type Sale } from '@mortise/sale';
import { taxLinesOf } from '@mortise/web-kit';
import type { Line, Paragraph, Part } from './letter.js';
import type { Voice } from './voice.js';

type Row = Extract<Part, { kind: 'row' }>;

export function row(label: string, value: string): Row {
  return { kind: 'row', label, value };
}

/** What was bought, what it came to, and what has been paid from balances. */
export function billOf({ sale, partPayments = [] }: Purchase, voice: Voice): Paragraph[] {
  const { t, money } = voice;
  const { discount, shipping, total } = sale.totals;
  return [
    sale.lines.map((line) => ({ ...rowOf(line, line.quantity, voice), value: money(line.total) })),
    [
      discount.amount > 0 && row(t('Discount'), `-${money(discount)}`),
      sale.shipping && row(t(sale.shipping.label), money(shipping)),
      ...(sale.fees ?? []).map(({ label, amount }) => row(t(label), money(amount))),
      ...taxLinesOf(sale, voice).map(({ label, amount }) => row(label, money(amount))),
      { ...row(t('Total'), money(total)), isTotal: true },
      ...partPayments.map(({ label, amount }) =>
        row(t('Paid with {label}', { label: t(label) }), money(amount)),
      ),
    ],
  ];
}

/** What the shopper typed at checkout. */
export function particularsOf({ sale, payment }: Purchase, voice: Voice): Paragraph[] {
  const { t, locale } = voice;
  const block = (label: string, address: Address | undefined): Line =>
    address && { kind: 'address', label, lines: addressLines(address, locale) };
  return [
    [block(t('Delivery address'), sale.shippingAddress)],
    [block(t('Billing address'), sale.billingAddress)],
    quotes([...labelledValuesOf(sale), ...(payment?.input ?? [])], voice),
  ];
}

/** Some of a sale's units, each with the fields of its own line. */
export function unitLines(units: readonly LineUnits[], sale: Sale, voice: Voice): Paragraph {
  return units.map((one) => {
    const line = lineOf(sale, one);
    return line && rowOf(line, one.quantity, voice);
  });
}

function rowOf(line: PricedLine, units: number, voice: Voice): Row {
  const parts = line.parts?.map(({ quantity, name }) => `${quantity} x ${name}`).join(', ');
  return {
    kind: 'row',
    label: `${units} x ${line.name}${line.variantName && ` (${line.variantName})`}`,
    notes: [
      parts && `${voice.t('Each contains:')} ${parts}`,
      ...quotes(labelledValuesOf(line), voice),
    ],
  };
}

function quotes(values: readonly LabelledValue[], { t }: Voice): Paragraph {
  return values.map(({ label, value }) => ({ kind: 'quote', label: t(label), text: value }));
}
