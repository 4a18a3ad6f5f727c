import type { Purchase } from '@mortise/checkout';
import { labelledValuesOf } from '@mortise/fields';
import { lineOf, type LineUnits, type PricedLine, type Sale } from '@mortise/sale';
import { addressBlock, fieldLines, indented } from './typed-text.js';
import type { Wording } from './voice.js';

/** A line of a letter. One that is not text, or is empty, is left out. */
export type Line = string | false | null | undefined;
export type Paragraph = readonly Line[];

/** What was bought, what it came to, and what has been paid from balances. */
export function billOf({ sale, partPayments = [] }: Purchase, wording: Wording): Paragraph[] {
  const { t, money } = wording;
  const { discount, shipping, tax, total } = sale.totals;
  return [
    sale.lines.flatMap((line) => [
      `${nameOf(line, line.quantity)}: ${money(line.total)}`,
      ...notesOn(line, wording),
    ]),
    [
      discount.amount > 0 && `${t('Discount')}: -${money(discount)}`,
      sale.shipping && `${t(sale.shipping.label)}: ${money(shipping)}`,
      ...(sale.fees ?? []).map(({ label, amount }) => `${t(label)}: ${money(amount)}`),
      tax.amount > 0 && `${sale.taxIncluded ? t('Included tax') : t('Tax')}: ${money(tax)}`,
      `${t('Total')}: ${money(total)}`,
      ...partPayments.map(({ label, amount }) =>
        t('Paid with {label}: {amount}', { label: t(label), amount: money(amount) }),
      ),
    ],
  ];
}

/** What the shopper typed at checkout. */
export function particularsOf({ sale, payment }: Purchase, wording: Wording): Paragraph[] {
  const { t } = wording;
  return [
    addressBlock(t('Delivery address'), sale.shippingAddress, wording),
    sale.billingAddress ? addressBlock(t('Billing address'), sale.billingAddress, wording) : [],
    fieldLines([...labelledValuesOf(sale), ...(payment?.input ?? [])], wording),
  ];
}

/** Some of a sale's units, each with the fields of its own line. */
export function unitLines(units: readonly LineUnits[], sale: Sale, wording: Wording): Paragraph {
  return units.flatMap((one) => {
    const line = lineOf(sale, one);
    return line ? [nameOf(line, one.quantity), ...notesOn(line, wording)] : [];
  });
}

export function textOf(paragraphs: readonly Paragraph[]): string {
  const texts = paragraphs.map((lines) => lines.filter(Boolean).join('\n'));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function nameOf({ name, variantName }: PricedLine, quantity: number): string {
  return `${quantity} x ${name}${variantName && ` (${variantName})`}`;
}

function notesOn(line: PricedLine, wording: Wording): string[] {
  const parts = line.parts?.map(({ quantity, name }) => `${quantity} x ${name}`).join(', ');
  return [
    ...(parts ? [`${wording.t('Each contains:')} ${parts}`] : []),
    ...fieldLines(labelledValuesOf(line), wording),
  ].map(indented);
}
